/** Finds chains of flip-flops, and puts them into a family's shift registers or into RAM. */
package weft.optimize.shift;
