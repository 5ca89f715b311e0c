/** Caps on a model: its measures, their prices, and the check of other policies against them. */
@NullMarked
package overhaul.internal.model.caps;

import org.jspecify.annotations.NullMarked;
