/**
 * Elaborates VHDL entities into netlists: generics and ports, generate statements, processes, and
 * the binding of instances to entities, other languages' modules, primitives and black boxes.
 */
package weft.vhdl.unit;
