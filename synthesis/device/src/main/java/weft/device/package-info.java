/**
 * What a target is. Passes see a family only through {@link weft.device.Target}; each family is a
 * package below this one with its data and small packers.
 */
package weft.device;
