/** Files: model files and tables in, results out. */
@NullMarked
package overhaul.io;

import org.jspecify.annotations.NullMarked;
