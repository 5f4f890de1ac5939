/** Lattice MachXO2 and MachXO3. */
package weft.device.machxo2;
