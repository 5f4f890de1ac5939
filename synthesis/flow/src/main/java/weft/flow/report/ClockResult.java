package weft.flow.report;

import org.jspecify.annotations.Nullable;

/**
 * How one clock fared.
 *
 * @param logName as the log has it, where an inferred clock is {@code top|port}
 * @param slackNs the worst over the paths that it launches; null if there is none
 * @param fmaxMhz the estimated frequency; null if it launches no path
 * @param loads the number of clock pins that it reaches
 */
public record ClockResult(
    String name,
    String logName,
    @Nullable Double periodNs,
    @Nullable Double slackNs,
    @Nullable Double fmaxMhz,
    int loads) {}
