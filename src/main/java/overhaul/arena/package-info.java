/** States and actions as people and outside policies see them: written, drawn, played and questioned. */
@NullMarked
package overhaul.arena;

import org.jspecify.annotations.NullMarked;
