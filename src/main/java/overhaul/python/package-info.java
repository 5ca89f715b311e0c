/**
 * What the Python package calls, in a process of its own. {@code Server} takes frames from a pipe, {@code Wire} gives their
 * format, and {@code Requests} lists what can be asked. Arrays cross as flat rows of numbers, and reports as texts.
 */
@NullMarked
package overhaul.python;

import org.jspecify.annotations.NullMarked;
