/** Rules that a crew can follow: what their numbers mean on a model, their words, and their exact cost. */
@NullMarked
package overhaul.internal.model.rule;

import org.jspecify.annotations.NullMarked;
