/** The families ecp5, machxo2 and nexus, and the hand-offs to Lattice's tools. */
package weft.tests.lattice;
