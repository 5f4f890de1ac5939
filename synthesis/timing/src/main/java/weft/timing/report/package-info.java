/** Turns a finished analysis into the timing report and the figures of each clock. */
package weft.timing.report;
