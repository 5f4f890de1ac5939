/**
 * The objects of an elaborated VHDL design: their subtypes, how those lie on nets, and the reading
 * and writing of their parts. Knows no tree.
 */
package weft.vhdl.store;
