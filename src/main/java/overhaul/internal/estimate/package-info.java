/** What an estimate hands to the routes. */
@NullMarked
package overhaul.internal.estimate;

import org.jspecify.annotations.NullMarked;
