/** Follows a fleet from today's ages, and counts what it will need. */
@NullMarked
package overhaul.forecast;

import org.jspecify.annotations.NullMarked;
