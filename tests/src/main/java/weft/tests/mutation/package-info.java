/** Breaks netlists on purpose, to see that the prover never passes one that behaves differently. */
package weft.tests.mutation;
