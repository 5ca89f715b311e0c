/** What the commands, comparisons, reports and studies ask of a way of answering a model. */
@NullMarked
package overhaul.internal.route;

import org.jspecify.annotations.NullMarked;
