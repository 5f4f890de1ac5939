package weft.device;

import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Signal;

/** A family's LUTs as shift registers with an addressed tap. They have no reset. */
public interface ShiftRegisters {
  /**
   * What one primitive is to do.
   *
   * @param start the power-up value of each stage, the first stage first
   * @param address the stage to read; it has as many bits as number them
   * @param cascades whether another primitive follows; this one then has all its stages
   */
  record Use(Clock clock, int enable, int data, Signal start, Signal address, boolean cascades) {}

  /** The addressed stage, and the last one for the next primitive, or X. */
  record Outputs(int tap, int last) {}

  /** The most stages of one primitive, a power of two. */
  int longest();

  /** The primitive that holds so many stages. */
  String primitive(int stages);

  /** Builds one primitive, with the builder's current origin. */
  Outputs build(Builder builder, Use use);
}
