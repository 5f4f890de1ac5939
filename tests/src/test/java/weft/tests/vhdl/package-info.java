/** VHDL from source to netlist, judged by GHDL. */
package weft.tests.vhdl;
