/** What the nets of a netlist are at one moment, in terms of its inputs and state. */
package weft.prove.frame;
