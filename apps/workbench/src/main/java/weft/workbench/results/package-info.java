/** What a run left in its results folder: the report, the log and the other files. */
package weft.workbench.results;
