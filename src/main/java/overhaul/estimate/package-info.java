/** Wear rates from a replacement log: the replay, and the searches and bounds on its error. */
@NullMarked
package overhaul.estimate;

import org.jspecify.annotations.NullMarked;
