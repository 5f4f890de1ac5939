package weft.vhdl.builtin;

import weft.netlist.Signal;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum.Vector;

/** The bounds that a package gives to a result. They show in a constant or an alias of it. */
enum Indexing {
  DOWN_TO_ZERO,
  FROM_ONE,
  AS_OPERAND;

  /** A result as long as an operand. */
  Vector result(Vector operand, Signal codes) {
    return switch (this) {
      case DOWN_TO_ZERO -> Vector.of(codes);
      case FROM_ONE -> new Vector(Bounds.upFrom(1, codes.width()), codes);
      case AS_OPERAND -> new Vector(operand.bounds(), codes);
    };
  }
}
