/** Mathematical programs: the only code that calls OR-Tools. */
@NullMarked
package overhaul.program;

import org.jspecify.annotations.NullMarked;
