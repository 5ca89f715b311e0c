/** Parts that share a setup, one by one, with their rules and their simulation. */
@NullMarked
package overhaul.internal.model.assembly;

import org.jspecify.annotations.NullMarked;
