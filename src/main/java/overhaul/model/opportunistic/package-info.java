/** Many components that share the cost of an intervention (L'Ecuyer and Haurie). */
@NullMarked
package overhaul.model.opportunistic;

import org.jspecify.annotations.NullMarked;
