/** The readers of life data and work orders, and the maximiser of likelihoods. */
@NullMarked
package overhaul.internal.fit;

import org.jspecify.annotations.NullMarked;
