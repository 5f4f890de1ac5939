/**
 * Elaborates modules: parameters, generate blocks, ports, instances, gates and processes.
 *
 * <p>An interface is inlined where it is instantiated. A module that reaches into it, or into any
 * other module, gets a stand-in variable and ports to join the two, and is not shared.
 */
package weft.verilog.module;
