/** What ECP5, MachXO2 and Nexus share: slices of two LUT4s, and the vendor's library. */
package weft.device.lattice;
