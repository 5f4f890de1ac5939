/** Shrinks a mapped network by rewiring its LUTs, using don't-cares proved in small windows. */
package weft.logic.resub;
