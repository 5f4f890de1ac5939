/** The constraint spreadsheet and its check. */
package weft.workbench.constraints;
