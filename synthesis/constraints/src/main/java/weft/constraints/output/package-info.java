/** The files that tell of the constraints: the check report, and the hand-off to other tools. */
package weft.constraints.output;
