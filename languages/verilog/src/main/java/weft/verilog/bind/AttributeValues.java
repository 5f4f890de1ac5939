package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import weft.attributes.ObjectKind;
import weft.netlist.Attributes;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Expr;

/** Constants as the netlist carries them, on attributes and on the parameters of primitives. */
public final class AttributeValues {
  private AttributeValues() {}

  public static Attributes of(Binder binder, List<Attribute> written) {
    if (written.isEmpty()) {
      return Attributes.NONE;
    }
    List<weft.netlist.Attribute> all = new ArrayList<>();
    for (Attribute attribute : written) {
      Expr expression = attribute.value();
      Value value = expression == null ? Value.of(1) : valueOf(binder, expression);
      all.add(new weft.netlist.Attribute(attribute.name().text(), value, attribute.name().span()));
    }
    return new Attributes(List.copyOf(all));
  }

  /** The attributes of a statement, which no netlist carries and so are noted here. */
  public static Attributes ofStatement(Binder binder, List<Attribute> written, String statement) {
    Attributes attributes = of(binder, written);
    binder
        .environment()
        .workspace()
        .looseAttributes()
        .add(attributes, statement, ObjectKind.STATEMENT);
    return attributes;
  }

  /** A bare word that is no constant, as in {@code keep = true}, is taken as its spelling. */
  private static Value valueOf(Binder binder, Expr expression) {
    if (expression instanceof Expr.Name(_, var name)
        && !(binder.scope().lookUp(name) instanceof Symbol.Constant)) {
      return Value.of(name);
    }
    return of(binder, binder.bind(expression));
  }

  /** The value of a constant term. */
  public static Value of(Binder binder, Term term) {
    return of(
        binder.environment(),
        new Symbol.Constant(term.type(), binder.constant(term), term.isText()));
  }

  public static Value of(Environment environment, Symbol.Constant constant) {
    Signal value = constant.value();
    if (constant.type().isReal()) {
      return new Value.Real(Texts.toReal(value));
    }
    if (constant.type().isString()) {
      return Value.of(environment.text(value));
    }
    return constant.isText()
        ? Value.of(Texts.fromBits(value))
        : new Value.Vector(value.toBits(), constant.type().isSigned());
  }
}
