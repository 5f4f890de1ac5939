/** Protects registers against upsets and metastability. */
package weft.optimize.harden;
