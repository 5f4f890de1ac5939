package weft.analyst.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Contact.Use;
import weft.canvas.Shape;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * Makes the parts for word-level logic. The netlist has few kinds of cell, so what the source wrote
 * as one operator, such as a subtraction or {@code !=}, is put together again.
 */
record Operators(Netlist netlist, Loads loads) {
  /** A part whose name is still to be made from its type. */
  Part part(int index) {
    return switch (netlist.cell(index)) {
      case Cell.Not not -> complement(index, not);
      case Cell.Bitwise(var operator, Signal a, Signal b) -> {
        Shape shape = Shape.valueOf(operator.name());
        yield make(index, shape.word(), shape, "", literal("A", a), literal("B", b));
      }
      case Cell.Add add -> sum(index, add);
      case Cell.Multiply(Signal a, Signal b) ->
          operator(
              index, "multiplier", "×", number("A", Use.DIGITS, a), number("B", Use.DIGITS, b));
      case Cell.Divide(Signal a, Signal b, _, boolean remainder) ->
          operator(
              index,
              remainder ? "remainder" : "divider",
              remainder ? "%" : "÷",
              number("A", Use.DATA, a),
              number("B", Use.DATA, b));
      case Cell.Equal equal -> equality(index, equal, false);
      case Cell.Less less -> order(index, less, false);
      case Cell.Parity(Signal a) ->
          make(index, "parity", Shape.XOR, "", Contact.input("A", Use.DATA, a));
      case Cell.Shift shift -> shifter(index, shift);
      case Cell.Resolve resolve -> junction(index, resolve);
      case Cell other -> box(index, other);
    };
  }

  Part make(int index, String type, Shape shape, String legend, Contact... inputs) {
    return make(index, type, shape, legend, List.of(inputs), false);
  }

  Part make(
      int index, String type, Shape shape, String legend, List<Contact> inputs, boolean inverts) {
    List<Contact> pins = new ArrayList<>(inputs);
    pins.add(
        Contact.output("Y", shape == Shape.OPERATOR ? readBits(index) : netlist.output(index))
            .labelled("")
            .invertedIf(inverts));
    return new Part(
        "", type, shape, legend, pins, netlist.origin(index), netlist.cell(index), null);
  }

  /** An operator is often wider than what its result is assigned to. */
  private Signal readBits(int index) {
    Signal output = netlist.output(index);
    int width = output.width();
    while (width > 1 && loads.count(output.get(width - 1)) == 0) {
      width--;
    }
    return output.slice(0, width);
  }

  private Part operator(int index, String type, String sign, Contact... inputs) {
    return make(index, type, Shape.OPERATOR, sign, inputs);
  }

  /** An operand without the zeros or copies of the sign that only extend it. */
  private static Contact number(String name, Use use, Signal value) {
    int width =
        value.isConstant() ? value.width() : Math.min(value.unsignedWidth(), value.signedWidth());
    return Contact.input(name, use, value.slice(0, width));
  }

  /** An input that shows an inverter before it as a bubble. */
  Contact literal(String name, Signal value) {
    Signal upright = uninverted(value);
    return Contact.input(name, Use.COLUMNS, upright == null ? value : upright)
        .invertedIf(upright != null);
  }

  /** What a signal is the complement of, if plain inverters make it one; otherwise null. */
  @Nullable Signal uninverted(Signal value) {
    boolean isComplement =
        value.all(
            net ->
                Net.isKnown(net)
                    || (netlist.driver(net) instanceof Cell.Not not && absorbed(not) == null));
    if (!isComplement || value.isConstant()) {
      return null;
    }
    return value.map(
        net ->
            netlist.driver(net) instanceof Cell.Not not
                ? not.a().get(netlist.bitOf(net))
                : Net.of(net == Net.ZERO));
  }

  /** The comparison that an inverter alone reads, with which it makes the opposite one. */
  private @Nullable Cell absorbed(Cell.Not not) {
    Cell driver =
        not.width() == 1 && loads.count(not.a().only()) == 1
            ? netlist.driver(not.a().only())
            : null;
    return driver instanceof Cell.Equal || driver instanceof Cell.Less ? driver : null;
  }

  private Part complement(int index, Cell.Not not) {
    return switch (absorbed(not)) {
      case Cell.Equal equal -> equality(index, equal, true);
      case Cell.Less less -> order(index, less, true);
      case null, default ->
          make(
              index,
              "inverter",
              Shape.BUFFER,
              "",
              List.of(Contact.input("A", Use.COLUMNS, not.a())),
              true);
    };
  }

  private Part sum(int index, Cell.Add add) {
    Contact a = number("A", Use.DIGITS, add.a());
    for (List<Signal> operands : List.of(List.of(add.a(), add.b()), List.of(add.b(), add.a()))) {
      Signal taken = add.carryIn() == Net.ONE ? uninverted(operands.getLast()) : null;
      if (taken != null) {
        return operator(
            index,
            "subtractor",
            "−",
            number("A", Use.DIGITS, operands.getFirst()),
            number("B", Use.DIGITS, taken));
      }
    }
    if (add.b().isKnown() && Net.isKnown(add.carryIn())) {
      BigInteger step =
          add.b()
              .toNumber(add.width() > 2 || add.b().isAll(Net.ONE))
              .add(BigInteger.valueOf(add.carryIn()));
      Contact b = Contact.input("B", Use.DIGITS, Signal.constant(add.width(), step.abs()));
      return step.signum() < 0
          ? operator(index, "subtractor", "−", a, b)
          : operator(index, "adder", "+", a, b);
    }
    Contact b = number("B", Use.DIGITS, add.b());
    return add.carryIn() == Net.ZERO
        ? operator(index, "adder", "+", a, b)
        : operator(
            index, "adder", "+", a, b, Contact.input("CI", Use.DATA, Signal.of(add.carryIn())));
  }

  /** A comparison of bits from all over with a constant is how the netlist has a wide gate. */
  private Part equality(int index, Cell.Equal equal, boolean isNegated) {
    Signal a = equal.a();
    long drivers = Arrays.stream(a.toArray()).map(netlist::driverIndex).distinct().count();
    if (equal.b().isKnown() && drivers == a.width()) {
      List<Contact> inputs = new ArrayList<>();
      for (int bit = a.width() - 1; bit >= 0; bit--) {
        boolean isLow = (equal.b().get(bit) == Net.ZERO) != isNegated;
        inputs.add(Contact.input("A" + bit, Use.DATA, a.slice(bit, 1)).invertedIf(isLow));
      }
      Shape shape = isNegated ? Shape.OR : Shape.AND;
      return make(index, shape.word(), shape, "", inputs, false);
    }
    return operator(
        index,
        "comparator",
        isNegated ? "≠" : "=",
        number("A", Use.DATA, a),
        number("B", Use.DATA, equal.b()));
  }

  private Part order(int index, Cell.Less less, boolean isNegated) {
    return operator(
        index,
        less.signed() ? "signed comparator" : "comparator",
        isNegated ? "≥" : "<",
        number("A", Use.DATA, less.a()),
        number("B", Use.DATA, less.b()));
  }

  private Part shifter(int index, Cell.Shift shift) {
    List<Contact> inputs =
        new ArrayList<>(
            List.of(
                Contact.input("A", Use.DATA, shift.value()),
                Contact.input("B", Use.DATA, shift.amount())));
    boolean isArithmetic =
        !shift.left() && !Net.isConstant(shift.fill()) && shift.fill() == shift.value().top();
    if (!isArithmetic && !Net.isConstant(shift.fill())) {
      inputs.add(Contact.input("FILL", Use.DATA, Signal.of(shift.fill())));
    }
    return make(
        index,
        "shifter",
        Shape.OPERATOR,
        shift.left() ? "<<" : isArithmetic ? ">>>" : ">>",
        inputs,
        false);
  }

  private Part junction(int index, Cell.Resolve resolve) {
    String legend =
        switch (resolve.wiring()) {
          case TRISTATE -> Net.isKnown(resolve.pull()) ? "pull " + resolve.pull() : "bus";
          case AND -> "wired and";
          case OR -> "wired or";
        };
    return make(
        index, "junction", Shape.PRIMITIVE, legend, numbered(resolve.inputs(), Use.COLUMNS), false);
  }

  private Part box(int index, Cell cell) {
    return make(index, "logic", Shape.PRIMITIVE, "logic", numbered(cell.inputs(), Use.DATA), false);
  }

  private static List<Contact> numbered(List<Signal> inputs, Use use) {
    return IntStream.range(0, inputs.size())
        .mapToObj(input -> Contact.input("I" + input, use, inputs.get(input)))
        .toList();
  }
}
