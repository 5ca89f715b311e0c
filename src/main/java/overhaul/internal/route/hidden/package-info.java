/** The route of a system whose condition is hidden. */
@NullMarked
package overhaul.internal.route.hidden;

import org.jspecify.annotations.NullMarked;
