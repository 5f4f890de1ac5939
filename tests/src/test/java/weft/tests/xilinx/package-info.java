/** The logic, primitives and hand-off of the AMD families. */
package weft.tests.xilinx;
