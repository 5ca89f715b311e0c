/** Random wear fitted to a log by maximum likelihood, and how far that fit can be trusted. */
@NullMarked
package overhaul.estimate.likelihood;

import org.jspecify.annotations.NullMarked;
