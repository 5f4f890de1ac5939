/**
 * Passes that give gates another structure. Each builds a new graph and reports what the old nodes
 * became, so that the mapper can choose between old and new.
 */
package weft.logic.rewrite;
