/**
 * What every stage needs: source files and spans, diagnostics, four-state constants, atomic file
 * writes, threads and progress. Knows no language and no netlist.
 */
package weft.base;
