package weft.analyst.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import weft.canvas.Shape;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;

/** The inside of a look-up table, as gates. */
final class GateSheet {
  private final Part table;
  private final LutFunction function;
  private final List<Part> gates = new ArrayList<>();
  private int netCount;

  private GateSheet(Part table) {
    this.table = table;
    function =
        Objects.requireNonNull(LutFunction.of((Instance) Objects.requireNonNull(table.cell())));
    netCount = Net.FIRST_DRIVEN + table.pins().size();
  }

  static Sheet of(Part table) {
    return new GateSheet(table).build();
  }

  private Sheet build() {
    int result = function.isParity() ? parity() : sum();
    List<Part> parts = new ArrayList<>();
    for (int pin = 0; pin < table.pins().size(); pin++) {
      Contact contact = table.pins().get(pin);
      int net = contact.direction().drives() ? result : Net.FIRST_DRIVEN + pin;
      parts.add(
          Part.port(
              origin().withName(contact.name()),
              contact.direction(),
              contact.range(),
              Signal.of(net)));
    }
    parts.addAll(gates);
    return new Sheet(origin().withName(table.type()), parts, List.of(), netCount);
  }

  private Origin origin() {
    return table.origin().anonymous();
  }

  private Contact input(LutFunction.Literal literal) {
    int net = Net.FIRST_DRIVEN + table.pinIndex(function.inputs().get(literal.input()));
    return reading(net).invertedIf(literal.inverted());
  }

  private static Contact reading(int net) {
    return Contact.input("", Contact.Use.DATA, Signal.of(net));
  }

  private int parity() {
    List<Contact> inputs =
        IntStream.range(0, function.inputs().size())
            .mapToObj(input -> input(new LutFunction.Literal(input, false)))
            .toList();
    return gate(Shape.XOR, inputs, function.valueAt(0));
  }

  private int sum() {
    List<Contact> terms = new ArrayList<>();
    for (List<LutFunction.Literal> product : function.products()) {
      List<Contact> factors = product.stream().map(this::input).toList();
      if (factors.isEmpty()) {
        return Net.ONE;
      }
      terms.add(
          factors.size() == 1 ? factors.getFirst() : reading(gate(Shape.AND, factors, false)));
    }
    if (terms.size() != 1) {
      return terms.isEmpty() ? Net.ZERO : gate(Shape.OR, terms, false);
    }
    int only = terms.getFirst().nets().only();
    return terms.getFirst().inverted() ? gate(Shape.BUFFER, List.of(reading(only)), true) : only;
  }

  private int gate(Shape shape, List<Contact> inputs, boolean inverts) {
    List<Contact> pins = new ArrayList<>();
    for (Contact input : inputs) {
      pins.add(
          Contact.input("I" + pins.size(), input.use(), input.nets()).invertedIf(input.inverted()));
    }
    pins.add(Contact.output("Y", Signal.of(netCount)).invertedIf(inverts));
    gates.add(
        new Part(
            shape.word() + "_" + gates.size(),
            shape.word(),
            shape,
            "",
            pins,
            origin(),
            null,
            null));
    return netCount++;
  }
}
