package weft.timing.graph;

import weft.device.CellTiming.MadeClock;

/**
 * A vertex where a PLL or oscillator puts out a clock; a PLL's has one edge, from its reference.
 */
public record ClockOutput(int vertex, MadeClock clock) {}
