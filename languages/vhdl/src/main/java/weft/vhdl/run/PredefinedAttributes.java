package weft.vhdl.run;

import java.util.Locale;
import weft.elaborate.process.Activation;
import weft.netlist.Clock;
import weft.netlist.Signal;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Run;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Whole;

/** The attributes that the language predefines (IEEE 1076, 16.2), and the tests for clock edges. */
record PredefinedAttributes(Evaluator evaluator) {
  Datum ofRange(Expr.RangeAttribute attribute) {
    Type type = attribute.range().type();
    if (type instanceof Type.FloatingType) {
      return ofReals(attribute.property(), new Ranges(evaluator).floating(attribute.range()));
    }
    Bounds bounds = evaluator.bounds(attribute.range());
    return switch (attribute.property()) {
      case LEFT -> evaluator.literal(type, bounds.left());
      case RIGHT -> evaluator.literal(type, bounds.right());
      case LOW -> evaluator.literal(type, bounds.low());
      case HIGH -> evaluator.literal(type, bounds.high());
      case LENGTH -> new Whole(bounds.length());
      case ASCENDING -> Datum.of(bounds.ascending());
    };
  }

  private Datum ofReals(Expr.RangeProperty property, Layout.Floating range) {
    return switch (property) {
      case LEFT -> new Datum.Real(range.left());
      case RIGHT -> new Datum.Real(range.right());
      case LOW -> new Datum.Real(range.ascending() ? range.left() : range.right());
      case HIGH -> new Datum.Real(range.ascending() ? range.right() : range.left());
      case ASCENDING -> Datum.of(range.ascending());
      case LENGTH -> throw evaluator.run().unsupported("the length of a range of reals");
    };
  }

  Datum ofScalar(Expr.ScalarAttribute attribute) {
    Expr argument = attribute.argument();
    Type type = attribute.subtype().type();
    return switch (attribute.function()) {
      case POS -> evaluator.position(argument);
      case VAL -> moved(attribute, 0);
      case SUCC -> moved(attribute, 1);
      case PRED -> moved(attribute, -1);
      case RIGHTOF -> moved(attribute, direction(attribute.subtype()));
      case LEFTOF -> moved(attribute, -direction(attribute.subtype()));
      case IMAGE -> {
        Datum value = evaluator.value(argument);
        evaluator.run().at(attribute.span());
        yield Datum.Array.of(new Images(evaluator).image(type, value));
      }
      case VALUE -> {
        String text = evaluator.text(argument);
        evaluator.run().at(attribute.span());
        yield new Images(evaluator).parse(type, text);
      }
    };
  }

  private int direction(Subtype subtype) {
    return ((Scalar) evaluator.layout(subtype)).range().ascending() ? 1 : -1;
  }

  private Datum moved(Expr.ScalarAttribute attribute, int distance) {
    Scalar layout = (Scalar) evaluator.layout(attribute.subtype().type());
    Discrete position = evaluator.position(attribute.argument());
    Run run = evaluator.run().at(attribute.span());
    Discrete sum = new Arithmetic(run.builder()).sum(position, new Whole(distance));
    Datum checked = Conformance.check(run, Scalar.number(layout.range()), sum);
    return layout.kind() == Layout.Kind.NUMBER
        ? checked
        : run.packing().valueAt(layout, (Discrete) checked);
  }

  Datum ofSignal(Expr.SignalAttribute attribute) {
    Run run = evaluator.run().at(attribute.span());
    if (attribute.time() != null) {
      throw run.unsupported("an attribute of a signal that takes a time");
    }
    return switch (attribute.property()) {
      case EVENT -> Datum.of(hasEvent(attribute.signal()));
      case STABLE -> Datum.of(!hasEvent(attribute.signal()));
      case LAST_VALUE -> {
        if (!(evaluator.value(attribute.signal()) instanceof Datum.Bit present)) {
          throw run.unsupported("'last_value of anything but one bit");
        }
        yield new Datum.Bit(run.builder().not(present.net()));
      }
      case ACTIVE, QUIET, DELAYED, TRANSACTION, LAST_EVENT, LAST_ACTIVE, DRIVING, DRIVING_VALUE ->
          throw run.unsupported(
              "the attribute '" + attribute.property().name().toLowerCase(Locale.ROOT));
    };
  }

  private boolean hasEvent(Expr signal) {
    Activation activation = evaluator.run().activation();
    Signal clock = clockOf(signal);
    return activation != null && !clock.isEmpty() && activation.hasEvent(clock.only());
  }

  Datum edge(Expr signal, boolean isRising) {
    Activation activation = evaluator.run().activation();
    Signal clock = clockOf(signal);
    return Datum.of(
        activation != null
            && !clock.isEmpty()
            && activation.isAt(new Clock(clock.only(), isRising)));
  }

  private Signal clockOf(Expr signal) {
    Signal wires = evaluator.reference(signal).wires(evaluator.run().at(signal.span()));
    if (wires.width() > 1) {
      throw evaluator.run().unsupported("an event on anything but one bit");
    }
    return wires;
  }
}
