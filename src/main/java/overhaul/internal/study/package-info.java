/** Slurm, and the grouping of a study's rows. */
@NullMarked
package overhaul.internal.study;

import org.jspecify.annotations.NullMarked;
