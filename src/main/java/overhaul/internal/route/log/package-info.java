/** The route from a replacement log, with its reports and its studies. */
@NullMarked
package overhaul.internal.route.log;

import org.jspecify.annotations.NullMarked;
