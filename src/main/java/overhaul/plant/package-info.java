/** Parts that share a setup, one by one, with their strategies and their simulation. */
@NullMarked
package overhaul.plant;

import org.jspecify.annotations.NullMarked;
