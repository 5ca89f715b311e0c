/** The spine: what every model offers, its answers and their scores, and the rules and caps that any kind can take. */
@NullMarked
package overhaul.model;

import org.jspecify.annotations.NullMarked;
