/**
 * What each unit declares and where it uses those names, alike for both languages.
 *
 * <p>An outline comes from the syntax trees alone. It therefore covers units that no top reaches,
 * and every branch of a generate statement, but knows no widths and no values.
 */
package weft.lint.outline;
