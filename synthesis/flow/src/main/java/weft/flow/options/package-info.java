/**
 * The one table of options, which {@code --set} and a project's {@code set_option} share, and the
 * table of technologies. Touches no file.
 */
package weft.flow.options;
