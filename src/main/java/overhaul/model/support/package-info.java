/** What the kinds share among themselves. None of it is for callers, and it may change in any release. */
@NullMarked
package overhaul.model.support;

import org.jspecify.annotations.NullMarked;
