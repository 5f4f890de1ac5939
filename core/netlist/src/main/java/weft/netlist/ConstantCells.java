package weft.netlist;

/** The primitives that drive 0 and 1, for the formats that have no constants. */
public record ConstantCells(Driver zero, Driver one) {
  public static final ConstantCells USUAL =
      new ConstantCells(new Driver("GND", "Y"), new Driver("VCC", "Y"));

  /** A primitive and its only pin. */
  public record Driver(String type, String pin) {}

  /** The driver of {@link Net#ZERO} or {@link Net#ONE}. */
  public Driver of(int constant) {
    return constant == Net.ONE ? one : zero;
  }
}
