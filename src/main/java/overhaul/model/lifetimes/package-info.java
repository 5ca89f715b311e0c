/** Components with lifetimes: their ages cut into periods, and the plans that follow for a fleet. */
@NullMarked
package overhaul.model.lifetimes;

import org.jspecify.annotations.NullMarked;
