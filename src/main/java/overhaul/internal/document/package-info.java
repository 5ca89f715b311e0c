/** Builders of the tables and plots of a report. */
@NullMarked
package overhaul.internal.document;

import org.jspecify.annotations.NullMarked;
