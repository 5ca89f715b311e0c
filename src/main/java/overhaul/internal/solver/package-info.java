/** The exact methods themselves, and the certificates of their bounds. */
@NullMarked
package overhaul.internal.solver;

import org.jspecify.annotations.NullMarked;
