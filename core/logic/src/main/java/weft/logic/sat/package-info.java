/** A small incremental SAT solver. It knows clauses only, and nothing of graphs. */
package weft.logic.sat;
