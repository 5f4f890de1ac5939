/**
 * The public Java API, and the only package whose types stay compatible between releases. {@link
 * weft.api.Job} does what {@code weft synth} and {@code weft check} do. It prints nothing, never
 * ends the process, and shows no type of any other package of Weft.
 */
package weft.api;
