package weft.vhdl.builtin;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Logic;

/** The shifts and rotations. A negative distance goes the other way. */
enum Shift {
  SLL(true),
  SRL(false),
  SLA(true),
  SRA(false),
  ROL(true),
  ROR(false);

  private final boolean left;

  Shift(boolean left) {
    this.left = left;
  }

  static @Nullable Shift named(String name) {
    return switch (name) {
      case "sll" -> SLL;
      case "srl" -> SRL;
      case "sla", "shift_left", "shl" -> SLA;
      case "sra", "shift_right", "shr" -> SRA;
      case "rol", "rotate_left" -> ROL;
      case "ror", "rotate_right" -> ROR;
      default -> null;
    };
  }

  /** Only an arithmetic shift of a signed value to the right fills with anything but 0. */
  Signal apply(Builder builder, Signal codes, boolean signed, Discrete distance) {
    return apply(builder, codes, signed, Operand.of(distance));
  }

  Signal apply(Builder builder, Signal codes, boolean signed, Operand distance) {
    if (codes.isEmpty()) {
      return codes;
    }
    Signal amount = distance.nets(distance.width());
    if (this == ROL || this == ROR) {
      return rotate(builder, codes, amount, distance.signed());
    }
    int fill = signed && (this == SLA || this == SRA) ? codes.top() : Net.ZERO;
    int goesBack = distance.signed() ? amount.top() : Net.ZERO;
    if (goesBack == Net.ZERO) {
      return shift(builder, left, codes, amount, fill);
    }
    Signal back = shift(builder, !left, codes, builder.negation(amount), fill);
    if (goesBack == Net.ONE) {
      return back;
    }
    Signal forward = shift(builder, left, codes, amount.slice(0, amount.width() - 1), fill);
    return builder.mux(goesBack, Logic.nets(back), Logic.nets(forward));
  }

  private static Signal shift(
      Builder builder, boolean toLeft, Signal codes, Signal amount, int fillFromLeft) {
    int fill = toLeft ? Net.ZERO : fillFromLeft;
    if (!amount.isKnown()) {
      return builder.add(new Cell.Shift(toLeft, Logic.nets(codes), amount, Logic.net(fill)));
    }
    int width = codes.width();
    int steps = amount.toNumber(false).min(BigInteger.valueOf(width)).intValue();
    Signal vacated = Signal.filled(steps, fill);
    return toLeft
        ? Signal.concat(vacated, codes.slice(0, width - steps))
        : Signal.concat(codes.from(steps), vacated);
  }

  /** One stage for each bit of the distance, which needs no division by the length. */
  private Signal rotate(Builder builder, Signal codes, Signal amount, boolean amountIsSigned) {
    int width = codes.width();
    Signal result = codes;
    int weight = 1 % width;
    for (int bit = 0; bit < amount.width() && weight != 0; bit++) {
      boolean isSign = amountIsSigned && bit == amount.width() - 1;
      int toRight = left == isSign ? weight : width - weight;
      Signal turned = Signal.concat(result.from(toRight), result.slice(0, toRight));
      if (amount.get(bit) == Net.ONE) {
        result = turned;
      } else if (amount.get(bit) != Net.ZERO) {
        result = builder.mux(amount.get(bit), Logic.nets(turned), Logic.nets(result));
      }
      weight = (int) (2L * weight % width);
    }
    return result;
  }
}
