/** Grids of models, methods and seeds: running them, resuming them, and comparing the methods. */
@NullMarked
package overhaul.study;

import org.jspecify.annotations.NullMarked;
