package weft.vhdl.unit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Direction;
import weft.vhdl.run.Assignments;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.value.Datum;

/** Carries values across one port map, within one run: first inward, then outward. */
record PortMap(Formals formals, List<Association> associations) {
  /** The associations of one formal. */
  static List<Association> of(DataObject formal, List<Association> associations) {
    return associations.stream()
        .filter(association -> association.formal().equals(formal))
        .toList();
  }

  boolean isConnected(DataObject port) {
    return !of(port, associations).isEmpty();
  }

  /** What each port reads. One that is open and has no default is left out. */
  Map<DataObject, Datum> inward(Evaluator outer) {
    Map<DataObject, Datum> values = new LinkedHashMap<>();
    formals
        .ports()
        .forEach(
            (port, layout) -> {
              Direction direction = Formals.directionOf(port);
              List<Association> own = of(port, associations);
              if (direction.reads() && !own.isEmpty()) {
                values.put(port, assemble(outer, own, layout, layout.initial()));
              } else if (direction == Direction.INPUT && port.value() != null) {
                values.put(port, formals.defaultOf(port));
              }
            });
    return values;
  }

  /** The value that some associations give one formal, and {@code rest} where they give none. */
  static Datum assemble(Evaluator outer, List<Association> own, Layout layout, Datum rest) {
    if (own.getFirst().isWhole()) {
      return outer.valueAs(own.getFirst().actual(), layout);
    }
    Reference whole = Reference.local(outer.run().state().currentFrame(), layout, rest);
    Evaluator withFormal = outer.nested();
    withFormal.environment().bind(own.getFirst().formal(), whole);
    for (Association association : own) {
      Reference part = withFormal.reference(association.part());
      part.write(outer.run(), outer.valueAs(association.actual(), part.layout()));
    }
    return whole.read(outer.run());
  }

  /** Assigns what the ports drive to their actuals. */
  void outward(Evaluator outer, Map<DataObject, Datum> driven) {
    for (Association association : associations) {
      DataObject port = association.formal();
      Datum value = driven.get(port);
      if (value == null) {
        continue;
      }
      Evaluator withFormal = outer.nested();
      withFormal.environment().bind(port, Reference.constant(formals.layoutOf(port), value));
      Expr converted = association.converted();
      Datum part = withFormal.value(converted == null ? association.part() : converted);
      Expr actual = association.actual();
      Expr name = actual instanceof Expr.Call inward ? inward.arguments().getFirst() : actual;
      new Assignments(outer).assign(association.span(), name, part);
    }
  }
}
