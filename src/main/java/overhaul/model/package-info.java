/** What every kind of model offers, and the parts that kinds share. Each kind has a package below this one. */
@NullMarked
package overhaul.model;

import org.jspecify.annotations.NullMarked;
