/** Any model, from the program of one period. */
@NullMarked
package overhaul.model.factored;

import org.jspecify.annotations.NullMarked;
