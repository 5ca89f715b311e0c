/** What the Python package calls. Arrays cross as flat rows of numbers, and reports as JSON. */
@NullMarked
package overhaul.internal.python;

import org.jspecify.annotations.NullMarked;
