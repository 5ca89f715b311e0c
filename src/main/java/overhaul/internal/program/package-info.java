/** Integer programs, their text, and the loading of OR-Tools. */
@NullMarked
package overhaul.internal.program;

import org.jspecify.annotations.NullMarked;
