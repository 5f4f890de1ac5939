/** The catalogue's rules about source text. */
package weft.lint.source;
