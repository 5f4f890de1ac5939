/**
 * A netlist as a schematic shows it: sheets of parts, and the levels of hierarchy that use them.
 * The elaborated design and the mapped netlist take the same form, so all else serves both views.
 */
package weft.analyst.model;
