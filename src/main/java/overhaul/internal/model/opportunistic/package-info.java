/** Lifetimes cut into ages, the plans that follow from them, and the simulator. */
@NullMarked
package overhaul.internal.model.opportunistic;

import org.jspecify.annotations.NullMarked;
