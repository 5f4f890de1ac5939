/** The hardware inferred under a top: its flip-flops, latches, clocks and resets, bit by bit. */
package weft.lint.hardware;
