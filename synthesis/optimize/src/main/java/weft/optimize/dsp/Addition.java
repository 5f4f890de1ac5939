package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * An adder, read as {@code left + right + carry}, or as {@code left - right} while the net {@code
 * subtracts} is 1.
 */
record Addition(int cell, Signal left, Signal right, int subtracts, int carry) {
  /** How many gates may stand between an operand and the adder. */
  static final int MOST_GATES = 3;

  /** A net, or its complement. */
  private record Literal(int net, boolean inverted) {
    Literal negated() {
      return Net.isKnown(net)
          ? new Literal(Net.of(net == Net.ZERO), false)
          : new Literal(net, !inverted);
    }
  }

  /** Every way to read an adder, the subtractions first. */
  static List<Addition> readings(Netlist netlist, int cell) {
    Cell.Add add = (Cell.Add) netlist.cell(cell);
    int carry = add.carryIn();
    List<Addition> subtractions = new ArrayList<>();
    List<Addition> sums = new ArrayList<>();
    for (List<Signal> order : List.of(List.of(add.a(), add.b()), List.of(add.b(), add.a()))) {
      Signal taken = carry == Net.ZERO ? null : uninverted(netlist, order.getLast(), carry);
      if (taken != null) {
        subtractions.add(new Addition(cell, order.getFirst(), taken, carry, Net.ZERO));
      }
      sums.add(new Addition(cell, order.getFirst(), order.getLast(), Net.ZERO, carry));
    }
    subtractions.addAll(sums);
    return subtractions;
  }

  /** The signal of which an operand is the complement exactly while a control is 1. */
  private static @Nullable Signal uninverted(Netlist netlist, Signal operand, int control) {
    Literal level = literal(netlist, control, new Literal(Net.X, false), MOST_GATES);
    int[] plain = new int[operand.width()];
    for (int bit = 0; bit < plain.length; bit++) {
      Literal taken = literal(netlist, operand.get(bit), level, MOST_GATES).negated();
      if (taken.inverted()
          || (control != Net.ONE
              && !taken.equals(literal(netlist, operand.get(bit), level.negated(), MOST_GATES)))) {
        return null;
      }
      plain[bit] = taken.net();
    }
    return Signal.of(plain);
  }

  /** What a net comes down to while one literal holds, looking through a few gates. */
  private static Literal literal(Netlist netlist, int net, Literal holds, int depth) {
    Literal itself = new Literal(net, false);
    if (Net.isConstant(net) || depth == 0) {
      return itself;
    }
    if (net == holds.net()) {
      return new Literal(Net.of(!holds.inverted()), false);
    }
    int bit = netlist.bitOf(net);
    IntFunction<Literal> input = from -> literal(netlist, from, holds, depth - 1);
    return switch (netlist.cell(netlist.driverIndex(net))) {
      case Cell.Not not -> input.apply(not.a().get(bit)).negated();
      case Cell.Mux mux when mux.select() == holds.net() ->
          input.apply((holds.inverted() ? mux.ifFalse() : mux.ifTrue()).get(bit));
      case Cell.Bitwise gate when gate.operator() == Cell.Bitwise.Operator.XOR ->
          exclusiveOr(input.apply(gate.a().get(bit)), input.apply(gate.b().get(bit)), itself);
      default -> itself;
    };
  }

  private static Literal exclusiveOr(Literal first, Literal second, Literal otherwise) {
    if (Net.isKnown(first.net())) {
      return first.net() == Net.ONE ? second.negated() : second;
    }
    return Net.isKnown(second.net()) ? exclusiveOr(second, first, otherwise) : otherwise;
  }

  int width() {
    return left.width();
  }

  /** The values before the result is cut to the adder's width. */
  Interval values() {
    return Term.of(left).values().combined(Term.of(right).values(), subtracts, carry);
  }
}
