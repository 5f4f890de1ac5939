/** What a rule is, how it is selected and explained, and how it reports. */
package weft.lint.rule;
