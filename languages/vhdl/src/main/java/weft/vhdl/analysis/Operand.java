package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Type;

/**
 * An expression whose type its context has yet to settle. What it costs at each type is worked out
 * once, so resolving overloads takes time in proportion to the size of the expression.
 */
final class Operand implements Meaning {
  /** The readings at one type, and the tree if that type was chosen. */
  private static final class AtType {
    final Type type;
    final List<Reading<Expr>> readings;
    int cost = Reading.IMPOSSIBLE;
    @Nullable Expr built;

    AtType(Type type, List<Reading<Expr>> readings) {
      this.type = type;
      this.readings = readings;
      for (Reading<Expr> reading : readings) {
        cost = Math.min(cost, reading.cost());
      }
    }
  }

  final Span span;

  private final Session session;
  private final List<Reading<Expr>> own;
  private final @Nullable Function<Type, List<Reading<Expr>>> inContext;
  private final String shape;
  private final List<AtType> asked = new ArrayList<>(2);
  private @Nullable Expr fixed;

  /**
   * An expression with readings.
   *
   * @param own those that need no context
   * @param inContext gives further readings of a wanted type
   * @param shape what to call it if it has no readings of its own, such as "a string"
   */
  Operand(
      Session session,
      Span span,
      List<Reading<Expr>> own,
      @Nullable Function<Type, List<Reading<Expr>>> inContext,
      String shape) {
    this.session = session;
    this.span = span;
    this.own = own;
    this.inContext = inContext;
    this.shape = shape;
  }

  static Operand of(Session session, Expr value) {
    Reading<Expr> only = new Reading<>(value.type(), 0, () -> value);
    Operand operand = new Operand(session, value.span(), List.of(only), null, "");
    operand.fixed = value;
    return operand;
  }

  /** A literal or attribute of a universal type, which takes any type of that class. */
  static Operand universal(Session session, Span span, Type universal, Function<Type, Expr> make) {
    Reading<Expr> plain = new Reading<>(universal, 0, () -> make.apply(universal));
    return new Operand(
        session,
        span,
        List.of(plain),
        type ->
            type != universal && type.getClass() == universal.getClass()
                ? List.of(new Reading<>(type, Reading.CONVERSION, () -> make.apply(type)))
                : List.of(),
        "");
  }

  /** An expression that only its context can give a type. */
  static Operand shaped(
      Session session, Span span, String shape, Predicate<Type> fits, Function<Type, Expr> make) {
    return new Operand(
        session,
        span,
        List.of(),
        type ->
            fits.test(type) ? List.of(new Reading<>(type, 0, () -> make.apply(type))) : List.of(),
        shape);
  }

  /** The tree, if there is only one reading and it is built already. */
  @Nullable Expr fixed() {
    return fixed;
  }

  /** Whether only a context can give it a type. */
  boolean isShapeless() {
    return own.isEmpty();
  }

  /** Adds the types that it can have without a context to those that are listed. */
  void addTypesTo(List<Type> types) {
    for (Reading<Expr> reading : own) {
      if (!types.contains(reading.type())) {
        types.add(Objects.requireNonNull(reading.type()));
      }
    }
  }

  List<Type> types() {
    List<Type> types = new ArrayList<>(2);
    addTypesTo(types);
    return types;
  }

  int cost(Type type) {
    if (fixed != null) {
      return fixed.type() == type ? 0 : Reading.IMPOSSIBLE;
    }
    return at(type).cost;
  }

  boolean fits(Type type) {
    return cost(type) != Reading.IMPOSSIBLE;
  }

  private AtType at(Type type) {
    for (AtType known : asked) {
      if (known.type == type) {
        return known;
      }
    }
    List<Reading<Expr>> readings = new ArrayList<>(1);
    for (Reading<Expr> reading : own) {
      if (reading.type() == type) {
        readings.add(reading);
      }
    }
    if (inContext != null) {
      readings.addAll(inContext.apply(type));
    }
    AtType fresh = new AtType(type, readings);
    asked.add(fresh);
    return fresh;
  }

  /** The tree at a type, or an error that names both types. */
  Expr as(Type type) {
    if (!fits(type)) {
      throw mismatch(type);
    }
    if (fixed != null) {
      return fixed;
    }
    AtType chosen = at(type);
    if (chosen.built == null) {
      chosen.built = Selection.build(session, span, chosen.readings, Operand::argumentsOf);
    }
    return chosen.built;
  }

  /** The tree where the context gives no type. */
  Expr alone() {
    if (fixed != null) {
      return fixed;
    }
    if (own.isEmpty()) {
      throw session.error(
          AnalysisProblem.NO_TYPE.at(span).withHelp("qualify it, as in unsigned'(...)"));
    }
    List<Type> types = types();
    return types.size() == 1
        ? as(types.getFirst())
        : Selection.build(session, span, own, Operand::argumentsOf);
  }

  /** As {@link #alone}, with {@code integer} or {@code real} for a universal type. */
  Expr concrete() {
    Expr value = alone();
    Type type = session.concrete(value.type());
    return type == value.type() ? value : as(type);
  }

  private static List<Expr> argumentsOf(Expr value) {
    return value instanceof Expr.Call call ? call.arguments() : List.of();
  }

  private Abandoned mismatch(Type wanted) {
    List<Type> types = types();
    String found = describe();
    String needed = Wording.of(wanted);
    if (types.size() == 1 && Wording.of(types.getFirst()).equals(needed)) {
      found = "of type " + Wording.inFull(types.getFirst());
      needed = Wording.inFull(wanted);
    }
    Diagnostic message = AnalysisProblem.TYPE_MISMATCH.at(span, found, needed);
    return session.error(message.withHelp(mismatchHelp(types, wanted)));
  }

  private @Nullable String mismatchHelp(List<Type> types, Type wanted) {
    List<String> callees =
        own.stream().filter(reading -> reading.callee() != null).map(Reading::describe).toList();
    String candidates = Wording.candidates(callees);
    if (types.size() != 1 || !Types.areCloselyRelated(types.getFirst(), wanted)) {
      return candidates;
    }
    String remedy = "convert it with " + Wording.of(wanted) + "(...)";
    return candidates == null ? remedy : remedy + "; " + candidates;
  }

  /** Such as "of type bit or character", or "a string". */
  String describe() {
    return own.isEmpty() ? shape : "of type " + typeNames();
  }

  /** Such as "bit or character", or "a string". */
  String typeNames() {
    return own.isEmpty()
        ? shape
        : String.join(" or ", types().stream().map(Wording::of).distinct().toList());
  }
}
