package weft.analyst.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Contact.Use;
import weft.base.Bits;
import weft.canvas.Shape;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/** Makes the parts for multiplexers, tables of constants and tristate drivers. */
record Choosers(Netlist netlist, Operators operators) {
  /** From so many constants on, a choice among them is a ROM. */
  private static final int SMALLEST_ROM = 16;

  private static final int MOST_LABELS = 3;

  /** The values of a selector for which a condition holds. */
  private record Cases(Signal selector, List<Signal> values) {}

  Part mux(int index, Cell.Mux mux) {
    Contact select = Contact.input("S", Use.SELECT, Signal.of(mux.select()));
    if (mux.ifFalse().isAll(Net.Z) || mux.ifTrue().isAll(Net.Z)) {
      boolean isLow = mux.ifTrue().isAll(Net.Z);
      Contact data = Contact.input("A", Use.COLUMNS, isLow ? mux.ifFalse() : mux.ifTrue());
      return operators.make(
          index, "tristate driver", Shape.BUFFER, "", data, select.invertedIf(isLow));
    }
    return multiplexer(
        index, List.of(choice(0, "0", mux.ifFalse()), choice(1, "1", mux.ifTrue()), select));
  }

  Part index(int index, Cell.Index table) {
    List<Signal> choices = table.choices();
    if (choices.size() >= SMALLEST_ROM && choices.stream().allMatch(Signal::isConstant)) {
      return rom(index, table.index(), choices.size());
    }
    List<Contact> inputs = new ArrayList<>();
    for (Signal choice : choices) {
      inputs.add(choice(inputs.size(), Integer.toString(inputs.size()), choice));
    }
    inputs.add(Contact.input("S", Use.SELECT, table.index()));
    return multiplexer(index, inputs);
  }

  /** Conditions that all compare one selector with constants are a case statement. */
  Part select(int index, Cell.Select select) {
    List<Cases> cases = casesOf(select);
    boolean isTable = select.alternatives().stream().allMatch(Signal::isConstant);
    if (!cases.isEmpty() && isTable && cases.size() + 1 >= SMALLEST_ROM) {
      return rom(index, cases.getFirst().selector(), cases.size() + 1);
    }
    List<Contact> inputs = new ArrayList<>();
    for (int choice = 0; choice < select.choices().size(); choice++) {
      if (cases.isEmpty()) {
        Signal condition = select.conditions().slice(choice, 1);
        inputs.add(
            Contact.input("S" + choice, Use.DATA, condition)
                .labelled(choice == 0 || select.exclusive() ? "if" : "elif"));
      }
      inputs.add(
          choice(
              choice,
              cases.isEmpty() ? "then" : label(cases.get(choice)),
              select.choices().get(choice)));
    }
    if (!select.fallback().isAll(Net.X)) {
      inputs.add(choice(select.choices().size(), "else", select.fallback()));
    }
    if (!cases.isEmpty()) {
      inputs.add(Contact.input("S", Use.SELECT, cases.getFirst().selector()));
    }
    return multiplexer(index, inputs);
  }

  /** The rows of a part that {@link #select} or {@link #index} made a ROM of, by address. */
  Map<String, Bits> rows(Cell table) {
    Map<String, Bits> rows = new LinkedHashMap<>();
    if (table instanceof Cell.Index(_, List<Signal> choices)) {
      choices.forEach(choice -> rows.put(Integer.toString(rows.size()), choice.toBits()));
    } else if (table instanceof Cell.Select select) {
      List<Cases> cases = casesOf(select);
      for (int choice = 0; choice < cases.size(); choice++) {
        for (Signal value : cases.get(choice).values()) {
          rows.putIfAbsent(value.toNumber(false).toString(), select.choices().get(choice).toBits());
        }
      }
      rows.put("others", select.fallback().toBits());
    }
    return rows;
  }

  private Part rom(int index, Signal address, int words) {
    String legend = "ROM " + words + "×" + netlist.cell(index).width();
    return operators.make(
        index, "ROM", Shape.PRIMITIVE, legend, Contact.input("ADDR", Use.DATA, address));
  }

  private Part multiplexer(int index, List<Contact> inputs) {
    return operators.make(index, "multiplexer", Shape.MULTIPLEXER, "", inputs, false);
  }

  private static Contact choice(int number, String label, Signal value) {
    return Contact.input("D" + number, Use.COLUMNS, value).labelled(label);
  }

  private static String label(Cases cases) {
    String shown =
        cases.values().stream()
            .limit(MOST_LABELS)
            .map(value -> value.toNumber(false).toString())
            .collect(Collectors.joining(","));
    return cases.values().size() > MOST_LABELS ? shown + ",…" : shown;
  }

  /** One for each condition; none unless all have the same selector. */
  private List<Cases> casesOf(Cell.Select select) {
    List<Cases> all = new ArrayList<>();
    for (int condition : select.conditions().toArray()) {
      Cases cases = casesOf(condition);
      if (cases == null
          || (!all.isEmpty() && !cases.selector().equals(all.getFirst().selector()))) {
        return List.of();
      }
      all.add(cases);
    }
    return all;
  }

  private @Nullable Cases casesOf(int condition) {
    Signal selector = Signal.EMPTY;
    List<Signal> values = new ArrayList<>();
    for (int test : alternatives(condition).toArray()) {
      if (!(netlist.driver(test) instanceof Cell.Equal(Signal a, Signal b))
          || !b.isKnown()
          || !(values.isEmpty() || a.equals(selector))) {
        return null;
      }
      selector = a;
      values.add(b);
    }
    return new Cases(selector, values);
  }

  /** The nets of which a condition is the OR; the condition itself if it is no OR. */
  private Signal alternatives(int condition) {
    Cell driver = netlist.driver(condition);
    if (driver instanceof Cell.Not not
        && netlist.driver(not.a().get(netlist.bitOf(condition)))
            instanceof Cell.Equal(Signal a, Signal b)
        && b.isAll(Net.ZERO)) {
      return a;
    }
    if (driver instanceof Cell.Bitwise(var operator, Signal a, Signal b)
        && operator == Cell.Bitwise.Operator.OR
        && a.width() == 1) {
      return Signal.concat(a, b);
    }
    return Signal.of(condition);
  }
}
