/** Removes what cannot matter: unread bits, and constant and duplicate registers. */
package weft.optimize.simplify;
