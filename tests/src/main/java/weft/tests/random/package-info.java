/**
 * Seeded random Verilog, and campaigns that compare it with its netlists.
 *
 * <p>A simulator takes the {@code else} branch on an X, where hardware may take either. So every
 * signal that a design reads is 0 or 1 by construction, and X's flow only toward its outputs.
 */
package weft.tests.random;
