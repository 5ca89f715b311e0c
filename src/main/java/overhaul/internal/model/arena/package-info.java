/** Models as a learning agent plays them: states and actions as arrays of numbers, stepped by each kind's simulator. */
@NullMarked
package overhaul.internal.model.arena;

import org.jspecify.annotations.NullMarked;
