package weft.lint.node;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One value of an attribute. */
public sealed interface Datum permits Node, Word, Datum.Text, Datum.Count, Datum.Flag {
  /**
   * Some text.
   *
   * @param keepsCase whether letter case counts even in VHDL
   * @param number what it stands for, if it is a literal that has a whole value
   */
  record Text(String text, boolean keepsCase, @Nullable BigInteger number) implements Datum {
    static Text of(String text) {
      return new Text(text, false, null);
    }
  }

  /** A whole number. */
  record Count(BigInteger number) implements Datum {
    static Count of(long number) {
      return new Count(BigInteger.valueOf(number));
    }
  }

  /** The one value of a flag that is true. */
  record Flag() implements Datum {}
}
