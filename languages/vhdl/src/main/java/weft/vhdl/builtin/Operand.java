package weft.vhdl.builtin;

import weft.netlist.Signal;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** A vector, a bit or an integer, as a number. Its bits are {@link Logic} codes. */
record Operand(Signal codes, boolean signed) {
  static Operand of(Discrete integer) {
    return new Operand(Integers.nets(integer), integer.low() < 0);
  }

  int width() {
    return codes.width();
  }

  /** The bits that hold every value in two's complement, or else without a sign. */
  int widthAs(boolean withSign) {
    return withSign && !signed ? width() + 1 : width();
  }

  /** The low bits of the value, extended as far as needed. */
  Signal nets(int width) {
    return Logic.nets(codes).resized(width, signed);
  }

  /** The low bits of the value as a number of its own. */
  Operand cut(int width, boolean withSign) {
    return new Operand(codes.resized(width, signed), withSign);
  }

  boolean hasMetavalue() {
    return Codes.hasMetavalue(codes);
  }

  /**
   * Whether arithmetic on it gives X in every bit. Where only some bits are static, the others
   * still count, so that a don't-care in one place does not remove the logic beside it.
   */
  boolean isUnknown() {
    return codes.isConstant() && hasMetavalue();
  }

  /** The value, or 0 if it is unknown. */
  Discrete toInteger() {
    return isUnknown() ? new Whole(0) : knownBits();
  }

  /** The value with 0 for each metavalue. */
  Discrete knownBits() {
    return Integers.of(nets(width()).unknownAsZero(), signed);
  }
}
