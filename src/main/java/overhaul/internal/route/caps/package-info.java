/** The route of a model with caps. */
@NullMarked
package overhaul.internal.route.caps;

import org.jspecify.annotations.NullMarked;
