package weft.device.lattice;

/**
 * The delays of a slice and its wires in one speed grade, in picoseconds.
 *
 * @param operandToCarry from a LUT pin of a carry cell to its carry out
 * @param carry through a carry cell, which is two bits
 * @param wire over general routing to a single load
 * @param wirePerDoubling what each doubling of the loads adds
 * @param factor these delays over those of the family's slowest grade
 */
public record LatticeSpeed(
    int lut,
    int wideMux,
    int clockToOutput,
    int operandToCarry,
    int carry,
    int carryToSum,
    int wire,
    int wirePerDoubling,
    double factor) {

  /** A grade whose delays are so many times those of this one. */
  public LatticeSpeed times(double ratio) {
    return new LatticeSpeed(
        (int) (lut * ratio),
        (int) (wideMux * ratio),
        (int) (clockToOutput * ratio),
        (int) (operandToCarry * ratio),
        (int) (carry * ratio),
        (int) (carryToSum * ratio),
        (int) (wire * ratio),
        (int) (wirePerDoubling * ratio),
        factor * ratio);
  }

  /** A delay in this grade, given that in the family's slowest. */
  public int scaled(int slowest) {
    return (int) (slowest * factor);
  }
}
