/** The Lattice Nexus parts: CrossLink-NX, Certus-NX, CertusPro-NX and MachXO5-NX. */
package weft.device.nexus;
