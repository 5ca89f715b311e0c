/** What all tables of records share: their assets, their moments, and the doubts about how to read them. */
@NullMarked
package overhaul.input.records;

import org.jspecify.annotations.NullMarked;
