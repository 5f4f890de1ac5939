/** The log, the area report and {@code report.json}. Reads a finished run and changes nothing. */
package weft.flow.report;
