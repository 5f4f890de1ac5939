package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import weft.device.DuringWrite;
import weft.device.RamKind;

/**
 * The whole memory once, in blocks of one kind, for the one or two reads that they can serve.
 *
 * @param columns the columns that it stores
 * @param settings one for each side of the shape
 */
record Copy(IntList columns, Tiling.Shape shape, Tiling tiling, List<Setting> settings) {
  /**
   * How one side's port is set, and what goes around it.
   *
   * @param forwardedBits register bits whose multiplexer for new data the port's own mode replaces
   * @param logic about how many flip-flops and LUTs the side takes beside the blocks
   * @param waived the collisions that differ from the source, as the user allows
   */
  record Setting(
      DuringWrite mode, Set<Guard> guards, IntSet forwardedBits, int logic, Set<Waiver> waived) {}

  /** A write that spoils a read, by the port that makes it. */
  enum Waiver {
    OWN_PORT,
    OTHER_PORT
  }

  RamKind kind() {
    return tiling.kind();
  }

  List<Side> sides() {
    return shape.sides();
  }

  List<ReadPort> reads() {
    return sides().stream().map(Side::read).filter(Objects::nonNull).toList();
  }

  /** Whether the other side takes old data from this one's output. */
  boolean lends(int side) {
    return settings.size() > 1 && settings.get(1 - side).guards().contains(Guard.BORROW);
  }

  int units() {
    return tiling.blocks().size() * kind().cost().units();
  }

  int primitives() {
    return tiling.blocks().size() * kind().cost().primitives();
  }

  /** The blocks in each cascade beyond its first. */
  int links() {
    return kind().cost().primitives() - 1;
  }

  int logic() {
    return tiling.glue() + settings.stream().mapToInt(Setting::logic).sum();
  }

  int waivers(Waiver waiver) {
    return (int) settings.stream().filter(setting -> setting.waived().contains(waiver)).count();
  }
}
