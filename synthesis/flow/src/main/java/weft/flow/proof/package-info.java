/** Brings the prover its source, netlist and models, and tells the user the outcome. */
package weft.flow.proof;
