/**
 * The command line: it turns words into requests and results into text and an exit code, and has no
 * logic of its own. A new command implements {@code Command} and is listed in {@link
 * weft.cli.Main}.
 */
package weft.cli;
