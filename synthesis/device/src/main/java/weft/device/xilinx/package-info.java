/** The AMD families: 7 series ({@code xc7}), and UltraScale with UltraScale+ ({@code xcu}). */
package weft.device.xilinx;
