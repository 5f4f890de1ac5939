package weft.vhdl.value;

import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * The codes that stand for a {@code boolean}, {@code bit} or {@code std_ulogic}. A code is a net,
 * or one of the five negative numbers for the values that no constant net has. Codes must pass
 * through {@link #net} or {@link #nets} before a netlist builder sees them.
 */
public final class Logic {
  public static final int UNINITIALISED = -1;
  public static final int WEAK_UNKNOWN = -2;
  public static final int WEAK_ZERO = -3;
  public static final int WEAK_ONE = -4;
  public static final int DONT_CARE = -5;

  /** The literals of {@code std_ulogic}, by position. */
  public static final String SYMBOLS = "UX01ZWLH-";

  private static final int[] CODES = {
    UNINITIALISED, Net.X, Net.ZERO, Net.ONE, Net.Z, WEAK_UNKNOWN, WEAK_ZERO, WEAK_ONE, DONT_CARE
  };

  private Logic() {}

  /** The code of the {@code std_ulogic} literal at a position. */
  public static int atPosition(int position) {
    return CODES[position];
  }

  /** The position in {@code std_ulogic} of a static code. */
  public static int positionOf(int code) {
    int position = 0;
    while (CODES[position] != code) {
      position++;
    }
    return position;
  }

  /** The code of one of the {@link #SYMBOLS}. */
  public static int of(char symbol) {
    return CODES[SYMBOLS.indexOf(symbol)];
  }

  public static char symbolOf(int code) {
    return SYMBOLS.charAt(positionOf(code));
  }

  public static boolean isStatic(int code) {
    return code < Net.FIRST_DRIVEN;
  }

  /** Whether a code is static, and none of '0', '1', 'L' and 'H'. */
  public static boolean isMetavalue(int code) {
    return Net.isUnknown(net(code));
  }

  /** What a code is in hardware: 'L' and 'H' are 0 and 1, and 'U', 'W' and '-' are X. */
  public static int net(int code) {
    if (code >= 0) {
      return code;
    }
    return switch (code) {
      case WEAK_ZERO -> Net.ZERO;
      case WEAK_ONE -> Net.ONE;
      default -> Net.X;
    };
  }

  public static Signal nets(Signal codes) {
    return codes.map(Logic::net);
  }
}
