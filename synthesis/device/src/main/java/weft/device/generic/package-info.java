/** The families {@code lut4} and {@code lut6}: plain LUTs and flip-flops, on no real device. */
package weft.device.generic;
