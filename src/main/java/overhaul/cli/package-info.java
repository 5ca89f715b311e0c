/** The command line: a thin class for each command. */
@NullMarked
package overhaul.cli;

import org.jspecify.annotations.NullMarked;
