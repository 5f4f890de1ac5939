/** The order of the passes, and the division of large networks among threads. */
package weft.logic.flow;
