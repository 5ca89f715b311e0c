/** The route through a model's own exact methods. */
@NullMarked
package overhaul.internal.route.exact;

import org.jspecify.annotations.NullMarked;
