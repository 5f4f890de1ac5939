/** The workbench on a lint report: its findings, and the choice of rules. */
package weft.workbench.lint;
