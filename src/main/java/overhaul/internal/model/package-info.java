/** What the kinds share: simulation, samples, limits and their tuner, and sentences. */
@NullMarked
package overhaul.internal.model;

import org.jspecify.annotations.NullMarked;
