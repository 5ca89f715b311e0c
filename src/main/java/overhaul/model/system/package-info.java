/** Subsystems of identical members, with repairs, a crew limit and members that wear each other. */
@NullMarked
package overhaul.model.system;

import org.jspecify.annotations.NullMarked;
