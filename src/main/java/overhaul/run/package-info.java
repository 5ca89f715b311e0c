/** What every method runs under: its settings, deadline, threads and progress, and the ways it can fail. */
@NullMarked
package overhaul.run;

import org.jspecify.annotations.NullMarked;
