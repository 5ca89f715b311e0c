/** Turns the statements of one period into a decision process that works on a few variables at a time. */
@NullMarked
package overhaul.model.factored.compiler;

import org.jspecify.annotations.NullMarked;
