/** The formats of files, and outside programs. */
@NullMarked
package overhaul.internal.io;

import org.jspecify.annotations.NullMarked;
