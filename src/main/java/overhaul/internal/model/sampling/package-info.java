/** Simulated costs with intervals that allow for what the histories did not meet. */
@NullMarked
package overhaul.internal.model.sampling;

import org.jspecify.annotations.NullMarked;
