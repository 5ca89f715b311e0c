/** Policies and bounds for many units that wear independently, which never list the joint states. */
@NullMarked
package overhaul.model.support.fleet;

import org.jspecify.annotations.NullMarked;
