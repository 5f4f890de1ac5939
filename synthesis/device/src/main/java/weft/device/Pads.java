package weft.device;

import weft.netlist.Builder;
import weft.netlist.Instance;

/** A family's pads and clock buffers. */
public interface Pads {
  /** The two sides of a pad that drives: the net for its port's drive, and what it reads back. */
  record Driven(int pin, int readBack) {}

  /** Builds a pad on an input port bit and returns the net inside. */
  int input(Builder builder, int pin, boolean pullUp);

  /**
   * Builds a pad that drives {@code data} while {@code enable} is 1.
   *
   * @param pin the port's value for an inout bit; X for an output
   */
  Driven output(Builder builder, int pin, int data, int enable, boolean pullUp);

  /** Builds a global buffer and returns its output. */
  int clockBuffer(Builder builder, int clock);

  /** Whether a primitive's pin is a package pin, so that its port needs no other pad. */
  boolean isPackagePin(Instance instance, String pin);

  /** Whether a primitive's pin is a clock input. */
  boolean isClockPin(Instance instance, String pin);

  /** Whether nextpnr puts in plain input and output pads itself. */
  boolean placerAddsPlainPads();
}
