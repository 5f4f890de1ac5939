/**
 * Maps multipliers to DSP blocks, with the adders and registers around them. Products that it
 * leaves stay {@code Multiply} cells.
 */
package weft.optimize.dsp;
