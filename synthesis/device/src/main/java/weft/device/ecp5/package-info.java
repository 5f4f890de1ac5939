/** Lattice ECP5 and ECP5-5G. */
package weft.device.ecp5;
