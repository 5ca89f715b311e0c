/** The one abstraction between models and solvers: decide, then drift. */
@NullMarked
package overhaul.process;

import org.jspecify.annotations.NullMarked;
