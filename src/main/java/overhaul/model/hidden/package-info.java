/** Members whose condition is hidden: bounds from chosen beliefs, and policies with a finite memory. */
@NullMarked
package overhaul.model.hidden;

import org.jspecify.annotations.NullMarked;
