/**
 * The forms that logic takes between the engines (gates, gates with choices, LUTs), and the timing
 * of its boundary. Every form keeps the numbering of the inputs and outputs.
 */
package weft.logic.graph;
