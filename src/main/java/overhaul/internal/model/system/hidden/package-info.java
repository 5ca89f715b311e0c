/** Members whose condition is hidden: bounds from chosen beliefs, and policies with a finite memory. */
@NullMarked
package overhaul.internal.model.system.hidden;

import org.jspecify.annotations.NullMarked;
