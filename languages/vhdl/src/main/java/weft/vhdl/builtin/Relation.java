package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Signal;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Logic;

/** The comparisons of numbers. */
enum Relation {
  EQUAL("="),
  UNEQUAL("/="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  static @Nullable Relation named(String symbol) {
    for (Relation relation : values()) {
      if (relation.symbol.equals(symbol)) {
        return relation;
      }
    }
    return null;
  }

  /** Compares by value, whatever the widths and signs. */
  int holds(Builder builder, Operand left, Operand right) {
    boolean signed = left.signed() || right.signed();
    int width = Math.max(left.widthAs(signed), right.widthAs(signed));
    Signal a = left.nets(width);
    Signal b = right.nets(width);
    return switch (this) {
      case EQUAL -> builder.equal(a, b);
      case UNEQUAL -> builder.not(builder.equal(a, b));
      case LESS -> builder.less(a, b, signed);
      case AT_MOST -> builder.not(builder.less(b, a, signed));
      case GREATER -> builder.less(b, a, signed);
      case AT_LEAST -> builder.not(builder.less(a, b, signed));
    };
  }

  /** As {@link #holds}, but a null vector or a metavalue is unequal to all and has no order. */
  Bit compare(Call call, Operand left, Operand right) {
    if (left.width() > 0 && right.width() > 0 && !left.hasMetavalue() && !right.hasMetavalue()) {
      return new Bit(holds(call.builder(), left, right));
    }
    if (hasDontCareBesideNets(left, right) || hasDontCareBesideNets(right, left)) {
      call.report(BuiltinProblem.DONT_CARE_COMPARED, symbol, this == UNEQUAL);
    }
    return Datum.of(this == UNEQUAL);
  }

  private static boolean hasDontCareBesideNets(Operand pattern, Operand value) {
    return pattern.codes().contains(Logic.DONT_CARE) && !value.codes().isConstant();
  }
}
