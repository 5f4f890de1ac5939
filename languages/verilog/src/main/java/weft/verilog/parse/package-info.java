/**
 * Tokens to syntax trees, by recursive descent. An error abandons the statement or item it is in,
 * and parsing resumes at the next one.
 */
package weft.verilog.parse;
