package weft.lint.source;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The least and the greatest value that an operand can have. */
record ValueRange(BigInteger low, BigInteger high) {
  /** How a comparison orders an operand against a constant. */
  enum Relation {
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL;

    /** The same comparison with its operands exchanged. */
    Relation mirrored() {
      return switch (this) {
        case EQUAL, NOT_EQUAL -> this;
        case LESS -> GREATER;
        case LESS_EQUAL -> GREATER_EQUAL;
        case GREATER -> LESS;
        case GREATER_EQUAL -> LESS_EQUAL;
      };
    }

    private boolean holds(int order) {
      return switch (this) {
        case EQUAL -> order == 0;
        case NOT_EQUAL -> order != 0;
        case LESS -> order < 0;
        case LESS_EQUAL -> order <= 0;
        case GREATER -> order > 0;
        case GREATER_EQUAL -> order >= 0;
      };
    }
  }

  static ValueRange ofBits(int width, boolean isSigned) {
    BigInteger high = Cube.ones(isSigned ? Math.max(0, width - 1) : width);
    return new ValueRange(isSigned ? high.not() : BigInteger.ZERO, high);
  }

  boolean contains(BigInteger value) {
    return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
  }

  /**
   * Says why a comparison with a constant always gives the same; null if it does not.
   *
   * @param isLiteral false for a parameter, which may rightly lie at the very end of the range
   */
  @Nullable String decides(Relation relation, BigInteger constant, boolean isLiteral) {
    boolean atLow = relation.holds(low.compareTo(constant));
    boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
    boolean isDecided =
        contains(constant)
            ? isLiteral && !isEquality && atLow == relation.holds(high.compareTo(constant))
            : isLiteral
                || isEquality
                || !constant.equals(high.add(BigInteger.ONE))
                || isHarmful(relation);
    return isDecided
        ? "this comparison with "
            + constant
            + " is always "
            + atLow
            + ", as the other side runs from "
            + low
            + " to "
            + high
        : null;
  }

  /** {@code index < DEPTH} is a guard that a power of two happens not to need. */
  private static boolean isHarmful(Relation relation) {
    return relation != Relation.LESS && relation != Relation.GREATER_EQUAL;
  }
}
