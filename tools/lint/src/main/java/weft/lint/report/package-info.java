/** Findings, and their text, JSON and SARIF forms. */
package weft.lint.report;
