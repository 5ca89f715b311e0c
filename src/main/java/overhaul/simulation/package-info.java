/** Simulated costs with intervals that allow for what the histories did not meet. */
@NullMarked
package overhaul.simulation;

import org.jspecify.annotations.NullMarked;
