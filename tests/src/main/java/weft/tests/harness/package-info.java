/**
 * Simulates a source and its netlist under one stimulus with an outside simulator, and compares
 * them. It uses Weft only through its public interface.
 */
package weft.tests.harness;
