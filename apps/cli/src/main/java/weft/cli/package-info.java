/**
 * The command line: it turns words into requests and results into text and an exit code, and has no
 * logic of its own. Commands are built with picocli's programmatic API, which starts faster than
 * its annotations.
 */
package weft.cli;
