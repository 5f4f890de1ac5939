/** Works on whole multiplexer networks: finds enables and resets, and picks their cheapest form. */
package weft.optimize.mux;
