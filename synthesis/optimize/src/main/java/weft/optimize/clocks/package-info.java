/** Turns gated and divided clocks into enables. */
package weft.optimize.clocks;
