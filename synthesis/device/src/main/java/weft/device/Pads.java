package weft.device;

import java.util.Map;
import java.util.Optional;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Register;

/** A family's pads, with the registers and clock buffers that belong to them. */
public interface Pads {
  /** The resistor on a pad. */
  enum Pull {
    NONE,
    UP,
    DOWN
  }

  /**
   * What one pad is to do.
   *
   * @param pin the port's value; X for an output port
   * @param isRead whether logic reads the pad
   * @param data what the pad drives while {@code enable} is 1; Z for an input
   * @param registers those that are part of the pad; they stand for {@code data} and {@code enable}
   */
  record Use(
      int pin,
      boolean isRead,
      int data,
      int enable,
      Pull pull,
      Map<PadRegisters.Role, Register> registers) {
    public boolean drives() {
      return data != Net.Z;
    }

    public boolean isTristate() {
      return drives() && enable != Net.ONE;
    }
  }

  /** The two sides of a pad: its port's drive or Z, and what logic reads or X. */
  record Sides(int drive, int readBack) {}

  /**
   * The names of the pins by which logic meets a pad without registers; empty for each that it
   * lacks.
   *
   * @param control the pin that turns the driver on or off
   */
  record Buffer(String fromPad, String toPad, String control) {}

  /** A pad on two pins that carry opposite levels. */
  interface Pairs {
    /** The sides of the positive pin, and the drive of the negative one. */
    record Built(Sides positive, int negativeDrive) {}

    Built build(Builder builder, Use use, int negativePin);
  }

  /** A register on both clock edges that copies its clock to a pad. */
  interface ClockForwarder {
    int build(Builder builder, Clock clock);

    /** Whether an instance is such a register. */
    boolean isOne(Instance instance);
  }

  /** Builds a pad, with the builder's current origin. */
  Sides build(Builder builder, Use use);

  /** Whether the driver is off while its control pin is 1. */
  boolean controlDisables();

  boolean has(Pull pull);

  /** Whether a primitive's pin is a package pin, so that its port needs no other pad. */
  boolean isPackagePin(Instance instance, String pin);

  /** Whether a primitive's pin is a clock input. */
  default boolean isClockPin(Instance instance, String pin) {
    return clockBuffers().isClockPin(instance, pin);
  }

  /** The pins of an instantiated pad that registers can be packed beside. */
  default Optional<Buffer> buffer(Instance instance) {
    return Optional.empty();
  }

  /** Whether nextpnr puts in plain input and output pads itself. */
  boolean placerAddsPlainPads();

  PadRegisters registers();

  ClockBuffers clockBuffers();

  default Optional<Pairs> pairs() {
    return Optional.empty();
  }

  default Optional<ClockForwarder> clockForwarder() {
    return Optional.empty();
  }
}
