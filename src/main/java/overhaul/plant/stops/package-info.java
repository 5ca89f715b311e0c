/** A certain lower bound for a plant of any size, from values that are additive only at stops. */
@NullMarked
package overhaul.plant.stops;

import org.jspecify.annotations.NullMarked;
