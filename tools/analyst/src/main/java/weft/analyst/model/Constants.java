package weft.analyst.model;

import java.math.BigInteger;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Spells constants as they stand at pins. */
public final class Constants {
  private static final int WIDEST_DECIMAL = 10;

  private Constants() {}

  /** Small numbers in decimal, others as in Verilog. */
  public static String text(Signal value) {
    if (value.isAll(Net.X) || value.isAll(Net.Z)) {
      return String.valueOf(Net.toBit(value.top()).symbol());
    }
    if (!value.isKnown()) {
      return value.width() + "'b" + value.toBits();
    }
    BigInteger number = value.toNumber(false);
    return number.bitLength() <= WIDEST_DECIMAL
        ? number.toString()
        : value.width() + "'h" + number.toString(16);
  }
}
