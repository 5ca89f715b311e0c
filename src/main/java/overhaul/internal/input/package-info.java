/** How dates and numbers are written in a table. */
@NullMarked
package overhaul.internal.input;

import org.jspecify.annotations.NullMarked;
