/** Exact methods for any decision process, and the bounds that prove their answers. */
@NullMarked
package overhaul.solver;

import org.jspecify.annotations.NullMarked;
