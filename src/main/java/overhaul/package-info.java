/** The front door: start at {@link overhaul.Overhaul}. */
@NullMarked
package overhaul;

import org.jspecify.annotations.NullMarked;
