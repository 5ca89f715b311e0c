/** Seeded random models and logs for studies. */
@NullMarked
package overhaul.study.families;

import org.jspecify.annotations.NullMarked;
