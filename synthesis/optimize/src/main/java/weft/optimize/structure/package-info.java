/** Makes an elaborated design one flat netlist with no Z inside it and no unbroken loop. */
package weft.optimize.structure;
