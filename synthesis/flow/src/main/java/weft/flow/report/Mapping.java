package weft.flow.report;

import java.util.List;

/**
 * What synthesis made of a design.
 *
 * @param timingReport the log's section on timing, in whole lines
 */
public record Mapping(Usage usage, List<ClockResult> clocks, String timingReport) {}
