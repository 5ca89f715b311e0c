/** What the Python package calls. Arrays cross as flat rows of numbers, and reports as JSON. */
@NullMarked
package overhaul.python;

import org.jspecify.annotations.NullMarked;
