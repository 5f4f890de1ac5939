/** Equivalence checking. It knows netlists and models of primitives, but no language or family. */
package weft.prove;
