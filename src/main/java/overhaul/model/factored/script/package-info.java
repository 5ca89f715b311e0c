/** The language of a factored model: a small part of Python's syntax, with its parser and its interpreter. */
@NullMarked
package overhaul.model.factored.script;

import org.jspecify.annotations.NullMarked;
