package weft.netlist;

/** The direction of a port or pin, seen from inside its module. */
public enum Direction {
  INPUT,
  OUTPUT,
  INOUT;

  public boolean reads() {
    return this != OUTPUT;
  }

  public boolean drives() {
    return this != INPUT;
  }
}
