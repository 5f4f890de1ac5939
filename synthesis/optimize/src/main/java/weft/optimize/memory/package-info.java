/**
 * Maps memories and constant tables to RAM blocks, or else to LUT RAM, flip-flops and logic.
 *
 * <p>A netlist's reads are asynchronous; a block's are not. So each read must give up a register,
 * after it ({@link weft.optimize.memory.RegisteredData}) or before it ({@link
 * weft.optimize.memory.RegisteredAddress}). The writes are merged into one port or two. Each copy
 * of the memory makes all the writes, and serves one read or two with what is left of its ports.
 * {@link weft.optimize.memory.Planner} works out what is possible, {@link
 * weft.optimize.memory.Allotment} hands out the blocks, and {@link weft.optimize.memory.Assembly}
 * builds the result.
 */
package weft.optimize.memory;
