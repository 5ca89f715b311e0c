/** The kinds of model file: how each is read, and which routes it lists. */
@NullMarked
package overhaul.internal.kind;

import org.jspecify.annotations.NullMarked;
