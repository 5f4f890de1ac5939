/** Finds invariants that show a condition to hold in no reachable state. */
package weft.prove.reach;
