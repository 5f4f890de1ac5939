/**
 * Text to tokens: the lexer, which needs no context and so runs on all files at once, and the
 * preprocessor, which works on tokens in file order.
 */
package weft.verilog.lex;
