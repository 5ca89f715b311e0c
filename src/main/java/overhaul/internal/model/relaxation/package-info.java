/** Bounds on the optimum of an assembly that is too large to solve. */
@NullMarked
package overhaul.internal.model.relaxation;

import org.jspecify.annotations.NullMarked;
