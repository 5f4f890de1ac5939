/** Turns registers, logic and ports into a family's flip-flops, LUTs and pads. */
package weft.optimize.map;
