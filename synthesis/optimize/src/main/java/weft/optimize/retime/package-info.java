/** Moves registers across logic, to shorten the paths that fail. */
package weft.optimize.retime;
