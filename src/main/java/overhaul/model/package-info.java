/** What every kind of model offers its callers. Each kind has a package below this one. */
@NullMarked
package overhaul.model;

import org.jspecify.annotations.NullMarked;
