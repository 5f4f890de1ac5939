package weft.logic.flow;

import weft.logic.Effort;
import weft.logic.map.LutMapper;
import weft.logic.resub.Resubstitution;

/**
 * What an effort allows. The figures were tuned on the LUT counts and times of PicoRV32, SERV,
 * VexRiscv, mor1kx and smaller blocks.
 *
 * @param rounds how often to restructure, map and resubstitute
 * @param hurriedRounds how many more rounds to try for speed, while each brings some
 * @param sweepSteps SAT steps for each gate, to merge equal gates with
 * @param thorough whether later rounds use every restructuring, and not just those that pay best
 */
record Plan(
    int rounds,
    int hurriedRounds,
    int sweepSteps,
    boolean thorough,
    LutMapper.Limits mapping,
    Resubstitution.Limits resubstitution) {

  static Plan of(Effort effort) {
    return switch (effort) {
      case LOW ->
          new Plan(
              1, 0, 100, false, new LutMapper.Limits(8, 0, 0), new Resubstitution.Limits(20, 0));
      case NORMAL ->
          new Plan(
              2, 2, 300, false, new LutMapper.Limits(12, 2, 1), new Resubstitution.Limits(30, 1));
      case HIGH ->
          new Plan(
              8, 4, 5000, true, new LutMapper.Limits(20, 3, 8), new Resubstitution.Limits(60, 5));
    };
  }
}
