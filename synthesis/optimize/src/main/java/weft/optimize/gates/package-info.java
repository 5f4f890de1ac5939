/** Spells word-level cells out in an and-inverter graph, for mapping and for SAT questions. */
package weft.optimize.gates;
