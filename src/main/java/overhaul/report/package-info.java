/** Results as JSON, terminal text and HTML. */
@NullMarked
package overhaul.report;

import org.jspecify.annotations.NullMarked;
