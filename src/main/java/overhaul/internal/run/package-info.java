/** Checks on values, names and memory. */
@NullMarked
package overhaul.internal.run;

import org.jspecify.annotations.NullMarked;
