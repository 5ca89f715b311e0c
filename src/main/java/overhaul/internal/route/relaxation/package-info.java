/** The route for a plant that is too large to solve. */
@NullMarked
package overhaul.internal.route.relaxation;

import org.jspecify.annotations.NullMarked;
