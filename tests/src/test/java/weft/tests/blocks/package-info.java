/** DSP blocks, shift registers, pads and clock buffers on every family. */
package weft.tests.blocks;
