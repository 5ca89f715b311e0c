/** Lifetime distributions and gamma wear, and their parameters from field data. */
@NullMarked
package overhaul.fit;

import org.jspecify.annotations.NullMarked;
