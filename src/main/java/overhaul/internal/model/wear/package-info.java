/** The laws of random wear, and what is read off a wear policy. */
@NullMarked
package overhaul.internal.model.wear;

import org.jspecify.annotations.NullMarked;
