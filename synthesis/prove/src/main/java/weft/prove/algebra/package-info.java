/** Sums, products and quotients as words of a graph, and proofs about them by polynomials. */
package weft.prove.algebra;
