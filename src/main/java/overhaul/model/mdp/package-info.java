/** Any finite Markov or semi-Markov decision process, given as a table. */
@NullMarked
package overhaul.model.mdp;

import org.jspecify.annotations.NullMarked;
