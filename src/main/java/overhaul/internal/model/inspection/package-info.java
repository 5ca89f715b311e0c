/** The choice of a grid of wear. */
@NullMarked
package overhaul.internal.model.inspection;

import org.jspecify.annotations.NullMarked;
