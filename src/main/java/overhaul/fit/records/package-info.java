/** Reads lives, logs of work, ratings and wear from the tables that people keep. */
@NullMarked
package overhaul.fit.records;

import org.jspecify.annotations.NullMarked;
