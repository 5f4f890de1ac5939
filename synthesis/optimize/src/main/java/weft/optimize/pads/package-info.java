/**
 * The edge of the chip: pads, the registers in them, and clock buffers. {@link
 * weft.optimize.pads.PadSteps} lists the passes.
 */
package weft.optimize.pads;
