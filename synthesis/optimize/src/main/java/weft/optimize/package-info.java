/**
 * The passes that turn an elaborated design into device cells. Each takes a frozen netlist and
 * returns a new one, and knows the device only through {@link weft.device.Target}.
 */
package weft.optimize;
