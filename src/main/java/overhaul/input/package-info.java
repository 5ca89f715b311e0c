/** What users wrote, with the place of every value, so that errors can point at it. Nothing here opens a file. */
@NullMarked
package overhaul.input;

import org.jspecify.annotations.NullMarked;
