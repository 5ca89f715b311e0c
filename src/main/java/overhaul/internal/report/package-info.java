/** The reports of each command, and how they are rendered. */
@NullMarked
package overhaul.internal.report;

import org.jspecify.annotations.NullMarked;
