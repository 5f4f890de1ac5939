package weft.timing;

/** A place in the design, by names that survive synthesis. Bits count from 0, the rightmost. */
public sealed interface Point {
  /** One bit of a top-level port. */
  record PortBit(String port, int bit) implements Point {}

  /** A register bit, memory or instance, by its hierarchical name. */
  record Whole(String cell) implements Point {}

  /** The data and control inputs of a register bit, whichever pins they are mapped to. */
  record DataOf(String cell) implements Point {}

  /** The clock input of a register bit. */
  record ClockOf(String cell) implements Point {}

  /** One bit of a pin of a primitive or black box. */
  record PinBit(String cell, String pin, int bit) implements Point {}

  /** One bit of a kept net, by the hierarchical name of its {@code Keep} cell. */
  record KeptBit(String net, int bit) implements Point {}
}
