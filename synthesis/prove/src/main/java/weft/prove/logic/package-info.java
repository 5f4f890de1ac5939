/** Three-valued logic as and-inverter graphs, and the questions that can be asked of it. */
package weft.prove.logic;
