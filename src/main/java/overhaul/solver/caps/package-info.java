/** The cheapest policy under caps, by column generation over policies. */
@NullMarked
package overhaul.solver.caps;

import org.jspecify.annotations.NullMarked;
