/** Works on whole multiplexer networks: case statements, enables and resets, exclusive results. */
package weft.optimize.mux;
