/** Maintenance under a cap on the risk of failure (Shahanaghi, Babaei and Bakhsha). */
@NullMarked
package overhaul.model.chance;

import org.jspecify.annotations.NullMarked;
