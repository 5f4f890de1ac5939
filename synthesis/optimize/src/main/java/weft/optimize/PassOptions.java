package weft.optimize;

import weft.logic.Effort;
import weft.logic.Goal;

/**
 * The user's choices that passes obey.
 *
 * @param insertPads add pads and clock buffers; off for a block of something larger
 * @param sequentialOptimization remove constant and duplicate registers
 * @param resourceSharing share operators whose results are never used together
 * @param checkCollisions keep a RAM's read-during-write behaviour, with bypass logic if need be
 * @param constantDriverWins accept a net with a constant driver and another, with a warning
 */
public record PassOptions(
    Goal goal,
    Effort effort,
    boolean insertPads,
    boolean sequentialOptimization,
    boolean resourceSharing,
    boolean checkCollisions,
    boolean constantDriverWins,
    SequentialOptions sequential) {

  public static final PassOptions DEFAULT =
      new PassOptions(
          Goal.BALANCED, Effort.NORMAL, true, true, true, true, false, SequentialOptions.DEFAULT);
}
