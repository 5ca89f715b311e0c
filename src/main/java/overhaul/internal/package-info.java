/** What Overhaul's own packages share. Nothing in this package, or below it, is a promise. */
@NullMarked
package overhaul.internal;

import org.jspecify.annotations.NullMarked;
