/** Gamma wear that is seen only at inspections (Zhang, Zhou, Sun and Ma). */
@NullMarked
package overhaul.model.inspection;

import org.jspecify.annotations.NullMarked;
