/** Two parts that wear each other (Badakhsh, Pirhooshyaran and Eshragh-Jahromi). */
@NullMarked
package overhaul.model.wear;

import org.jspecify.annotations.NullMarked;
