/** RAM, ROM and DSP inference from source text to a simulated netlist. */
package weft.tests.inference;
