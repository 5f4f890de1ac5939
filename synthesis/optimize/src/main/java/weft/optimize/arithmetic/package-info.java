/** Shares operators, and builds them from carry chains and logic. */
package weft.optimize.arithmetic;
