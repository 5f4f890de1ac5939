/** Clock trees, clock domains, resets, and the signals that cross between domains. */
package weft.lint.clocks;
