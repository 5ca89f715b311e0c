/** Identical members, counted by level. */
@NullMarked
package overhaul.internal.model.system;

import org.jspecify.annotations.NullMarked;
