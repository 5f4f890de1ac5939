/** Small Boolean functions as truth tables: their algebra, covers and decompositions. */
package weft.logic.truth;
