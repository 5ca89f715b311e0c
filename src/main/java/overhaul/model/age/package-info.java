/** One unit replaced at a fixed age (Hamidi, Szidarovszky and Matsumoto). */
@NullMarked
package overhaul.model.age;

import org.jspecify.annotations.NullMarked;
