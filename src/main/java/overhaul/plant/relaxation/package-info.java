/** Bounds on the optimum of a plant that is too large to solve. */
@NullMarked
package overhaul.plant.relaxation;

import org.jspecify.annotations.NullMarked;
