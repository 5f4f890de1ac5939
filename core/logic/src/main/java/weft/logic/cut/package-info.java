/** Cuts of gates with their functions, area and delay, shared by mapping and restructuring. */
package weft.logic.cut;
