/** The fast kernels and choices that models build their processes from. */
@NullMarked
package overhaul.internal.process;

import org.jspecify.annotations.NullMarked;
