/** What a report says, as data: sections of text, tables and charts, with no markup. */
@NullMarked
package overhaul.document;

import org.jspecify.annotations.NullMarked;
