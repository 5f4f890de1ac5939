package weft.logic.flow;

import java.util.List;
import weft.logic.Effort;
import weft.logic.map.LutMapper;
import weft.logic.resub.Resubstitution;

/**
 * What an effort allows. The figures were tuned on the LUT counts and times of PicoRV32, SERV,
 * VexRiscv, mor1kx and smaller blocks.
 *
 * @param rounds how often to restructure, map and resubstitute
 * @param hurriedRounds how many more rounds to try for speed, while each brings some
 * @param pieceGates the most gates of a piece; a piece of LUTs has a sixth as many
 * @param sweepSteps SAT steps for each gate, to merge equal gates with
 * @param rewriteWidths the width of the cuts in each pass of rewriting
 */
record Plan(
    int rounds,
    int hurriedRounds,
    int pieceGates,
    int sweepSteps,
    List<Integer> rewriteWidths,
    LutMapper.Limits mapping,
    Resubstitution.Limits resubstitution) {

  /** Up to this many gates, a second round takes less time than the JVM's start. */
  private static final int FEW_GATES = 2500;

  static Plan of(Effort effort, int gates) {
    return switch (effort) {
      case LOW ->
          new Plan(
              1,
              0,
              6000,
              100,
              List.of(),
              new LutMapper.Limits(6, 0, 0),
              new Resubstitution.Limits(20, 0));
      case NORMAL ->
          new Plan(
              gates <= FEW_GATES ? 2 : 1,
              3,
              6000,
              200,
              List.of(4),
              new LutMapper.Limits(10, 2, 1),
              new Resubstitution.Limits(24, 1));
      case HIGH ->
          new Plan(
              6,
              4,
              18_000,
              5000,
              List.of(6, 4),
              new LutMapper.Limits(20, 3, 8),
              new Resubstitution.Limits(60, 5));
    };
  }
}
