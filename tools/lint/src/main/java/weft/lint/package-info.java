/** The checker behind {@code weft lint}. {@link weft.lint.Lint} runs it. */
package weft.lint;
