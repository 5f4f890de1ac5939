/** Lattice iCE40 HX, LP and UltraPlus. */
package weft.device.ice40;
