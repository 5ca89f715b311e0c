/** The main job: estimate, solve by every exact method, cross-check, and score the heuristics. */
@NullMarked
package overhaul.compare;

import org.jspecify.annotations.NullMarked;
