package weft.vhdl.run;

import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Logic;

/** Evaluates expressions in one environment during one run. */
public record Evaluator(Context context, Run run, Environment environment, Host host) {
  /** The same run, in another environment. */
  public Evaluator in(Environment other) {
    return new Evaluator(context, run, other, host);
  }

  /** The same run, in a new environment inside this one. */
  public Evaluator nested() {
    return in(new Environment(environment));
  }

  /** A run of its own, for what the packages of libraries declare. */
  public Evaluator inPackages() {
    return context.declarative(context.packages(), Host.NONE, run.span());
  }

  public Datum value(Expr expression) {
    return value(expression, null);
  }

  /**
   * The value of an expression.
   *
   * @param expected the subtype of where it goes, from which an aggregate takes its bounds
   */
  public Datum value(Expr expression, @Nullable Layout expected) {
    return switch (expression) {
      case Expr.IntegerLiteral literal -> new Whole(literal.value());
      case Expr.RealLiteral literal -> new Datum.Real(literal.value());
      case Expr.EnumerationLiteral literal -> new NamedValues(this).literal(literal);
      case Expr.Null _ -> Datum.Pointer.NULL;
      case Expr.Reference name ->
          new NamedValues(this).object(name, reference(name).read(run.at(name.span())));
      case Expr.Index _, Expr.Slice _, Expr.Field _, Expr.Dereference _, Expr.ExternalName _ ->
          reference(expression).read(run.at(expression.span()));
      case Expr.Call call -> new Calls(this).function(call);
      case Expr.StringLiteral literal -> new Aggregates(this).string(literal, expected);
      case Expr.ArrayAggregate aggregate -> new Aggregates(this).array(aggregate, expected);
      case Expr.RecordAggregate aggregate -> new Aggregates(this).record(aggregate, expected);
      case Expr.Conversion conversion -> converted(conversion);
      case Expr.Qualified qualified -> qualified(qualified, expected);
      case Expr.Allocator allocator -> allocated(allocator);
      case Expr.RangeAttribute attribute -> new PredefinedAttributes(this).ofRange(attribute);
      case Expr.ScalarAttribute attribute -> new PredefinedAttributes(this).ofScalar(attribute);
      case Expr.SignalAttribute attribute -> new PredefinedAttributes(this).ofSignal(attribute);
    };
  }

  /** The value of an expression, converted to a subtype. */
  public Datum valueAs(Expr expression, Layout layout) {
    Datum value = value(expression, layout);
    return Conformance.check(run.at(expression.span()), layout, value);
  }

  /** The value at a position of a discrete type. */
  Datum literal(Type type, long position) {
    return switch (kindOf(type)) {
      case BIT -> Datum.of(position != 0);
      case LOGIC -> new Datum.Bit(Logic.atPosition((int) position));
      case NUMBER, ENUMERATION -> new Whole(position);
    };
  }

  public Layout.Kind kindOf(Type type) {
    if (!(type instanceof Type.EnumerationType enumeration)) {
      return Layout.Kind.NUMBER;
    }
    if (!type.home().isBuiltIn()) {
      return Layout.Kind.ENUMERATION;
    }
    StandardTypes standard = context.standard();
    if (type.equals(standard.booleanType()) || type.equals(standard.bit())) {
      return Layout.Kind.BIT;
    }
    boolean isLogic =
        enumeration.literals().size() == Logic.SYMBOLS.length() && enumeration.isStdULogic();
    return isLogic ? Layout.Kind.LOGIC : Layout.Kind.ENUMERATION;
  }

  /** What a name denotes. Any other expression gives a constant. */
  public Reference reference(Expr expression) {
    return new Names(this).reference(expression);
  }

  public Layout layout(Subtype subtype) {
    return new Layouts(this).of(subtype);
  }

  public Layout layout(Type type) {
    return new Layouts(this).of(type);
  }

  /** The bounds of a discrete range, which must be static. */
  public Bounds bounds(Range range) {
    return new Ranges(this).bounds(range);
  }

  /** The value of an integer expression, or the position of an enumeration. */
  Discrete position(Expr expression) {
    Datum value = value(expression);
    return run.guessed(
        value instanceof Discrete number
            ? number
            : run.packing().position(kindOf(expression.type()), value));
  }

  /** A position that must be static. */
  public long whole(Expr expression) {
    return whole(position(expression), expression.span());
  }

  long whole(Discrete number, Span span) {
    return switch (run.guessed(number)) {
      case Whole(long value) -> value;
      case Varying varying -> throw NeedsValue.of(span, varying);
    };
  }

  /** The net of a boolean expression. */
  public int condition(Expr expression) {
    try {
      return ((Datum.Bit) value(expression)).net();
    } catch (NeedsValue needed) {
      Layout truth = layout(context.standard().booleanType());
      Reference result = Reference.local(run.state().currentFrame(), truth, Datum.of(false));
      needed.tryEach(this, () -> result.write(run, new Datum.Bit(condition(expression))));
      return ((Datum.Bit) result.read(run)).net();
    }
  }

  /** The characters of a string expression. */
  public String text(Expr expression) {
    return ((Datum.Array) value(expression)).text();
  }

  private Datum qualified(Expr.Qualified qualified, @Nullable Layout expected) {
    Layout layout = layout(qualified.subtype());
    Datum value = value(qualified.operand(), expected == null ? layout : layout.fitted(expected));
    return Conformance.check(run.at(qualified.span()), layout, value);
  }

  private Datum converted(Expr.Conversion conversion) {
    Layout target = layout(conversion.target());
    Datum operand = value(conversion.operand());
    run.at(conversion.span());
    return Conformance.check(run, target, converted(operand, target));
  }

  private Datum converted(Datum value, Layout target) {
    if (value instanceof Datum.Real(double number) && target instanceof Scalar) {
      return Reals.rounded(run, number);
    }
    if (value instanceof Discrete number && target instanceof Layout.Floating) {
      return new Datum.Real(Reals.of(run, number));
    }
    if (value instanceof Datum.Array array && target instanceof ArrayOf wanted) {
      return new Datum.Array(
          array.bounds(),
          array.elements().stream().map(element -> converted(element, wanted.element())).toList());
    }
    return value;
  }

  private Datum allocated(Expr.Allocator allocator) {
    Layout layout = layout(allocator.subtype());
    Expr value = allocator.value();
    run.at(allocator.span()).checkSize(layout);
    return Datum.Pointer.to(value == null ? layout.initial() : valueAs(value, layout));
  }
}
