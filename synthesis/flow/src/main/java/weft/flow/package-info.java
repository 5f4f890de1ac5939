/**
 * One run of Weft, from a {@link weft.flow.Request} to files and a {@link weft.flow.Result}. {@link
 * weft.flow.Flow} is the entry for Weft's own tools; other programs use {@code weft.api}. Prints
 * nothing and never ends the process.
 */
package weft.flow;
