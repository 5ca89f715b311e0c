/** A model's costs one by one: how to change them, and how much a rule depends on each. */
@NullMarked
package overhaul.internal.model.costs;

import org.jspecify.annotations.NullMarked;
