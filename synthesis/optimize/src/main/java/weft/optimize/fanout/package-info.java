/** Keeps drivers within their limits on loads, by copies and buffers. */
package weft.optimize.fanout;
