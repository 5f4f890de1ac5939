package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Resolves one use of an overloaded name with its arguments (IEEE 1076, 12.5). */
final class Calls {
  private static final int LONGEST_SHAPE = 100;

  private final Session session;
  private final Span span;
  private final Meaning.Overloads overloads;
  private final String name;
  private final List<Argument> arguments;

  /** The types whose predefined operations are tried whatever the context. */
  private final List<Type> argumentTypes = new ArrayList<>(2);

  private boolean hasShapelessArgument;

  Calls(Scope scope, Span span, Meaning.Overloads overloads, List<Argument> arguments) {
    this.session = scope.session;
    this.span = span;
    this.overloads = overloads;
    this.name = overloads.name().key();
    this.arguments = arguments;
    for (Argument argument : arguments) {
      Operand value = argument.value();
      if (value != null) {
        value.addTypesTo(argumentTypes);
        hasShapelessArgument |= value.isShapeless();
      }
    }
  }

  boolean hasFunction() {
    return !functionReadings().isEmpty();
  }

  /** The call of a function, or a literal. */
  Operand function() {
    return function(List.of());
  }

  /** As {@link #function()}, with other readings of the same text. */
  Operand function(List<Reading<Expr>> others) {
    List<Reading<Expr>> own = functionReadings();
    own.addAll(others);
    if (Predefined.operationOf(name) == null) {
      if (own.isEmpty()) {
        throw noOverload(true);
      }
      return Applications.operand(session, span, own);
    }
    if (own.isEmpty()) {
      addGuesses(own);
    }
    if (own.isEmpty() && !hasShapelessArgument) {
      throw noOverload(true);
    }
    return new Operand(
        session, span, own, type -> inContext(type, own), own.isEmpty() ? shape() : "");
  }

  /** The operands are left out of a long chain, in which each would repeat all before it. */
  private String shape() {
    String operands = describeArguments();
    return "the result of '"
        + name
        + (operands.length() > LONGEST_SHAPE ? "'" : "' on (" + operands + ")");
  }

  private List<Reading<Expr>> functionReadings() {
    List<Reading<Expr>> readings = new ArrayList<>(2);
    List<Symbol> symbols = overloads.symbols();
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.get(i) instanceof Symbol.Callable callable) {
        addFunction(readings, callable, i < overloads.directCount(), 0);
      } else if (arguments.isEmpty() && symbols.get(i) instanceof Symbol.Literal literal) {
        addLiteral(readings, literal);
      }
    }
    for (Type type : argumentTypes) {
      addPredefined(readings, type, 0);
    }
    return readings;
  }

  private void addLiteral(List<Reading<Expr>> readings, Symbol.Literal literal) {
    Type.EnumerationType type = literal.type();
    for (Reading<Expr> reading : readings) {
      if (reading.type() == type) {
        return;
      }
    }
    readings.add(
        new Reading<>(type, 0, () -> new Expr.EnumerationLiteral(span, type, literal.position())));
  }

  private void addPredefined(List<Reading<Expr>> readings, Type type, int surcharge) {
    for (Subprogram predefined : session.predefined().of(name, type)) {
      addFunction(readings, new Symbol.Callable(predefined), false, surcharge);
    }
  }

  /** Where no operand has the type of the operation, tries the types that tools would take. */
  private void addGuesses(List<Reading<Expr>> readings) {
    if (name.equals("&")) {
      for (Type element : argumentTypes) {
        Type vector = session.vectorOf(element);
        if (vector != null) {
          addPredefined(readings, vector, Reading.LENIENCE);
        }
      }
    } else if (argumentTypes.isEmpty()) {
      addPredefined(readings, session.types().string(), Reading.LENIENCE);
      addPredefined(readings, session.types().bitVector(), 2 * Reading.LENIENCE);
    }
    if (readings.isEmpty()) {
      for (Type type : argumentTypes) {
        if (session.concrete(type) != type) {
          addPredefined(readings, session.concrete(type), 0);
        }
      }
    }
  }

  /** The predefined operations of the wanted type, and universal results converted to it. */
  private List<Reading<Expr>> inContext(Type wanted, List<Reading<Expr>> own) {
    List<Reading<Expr>> readings = new ArrayList<>(1);
    if (!argumentTypes.contains(wanted)) {
      addPredefined(readings, wanted, 0);
      readings.removeIf(reading -> reading.type() != wanted);
    }
    for (Reading<Expr> reading : own) {
      Type type = Objects.requireNonNull(reading.type());
      if (type != wanted
          && session.concrete(type) != type
          && type.getClass() == wanted.getClass()) {
        int cost = Reading.sum(reading.cost(), Reading.LENIENCE);
        readings.add(new Reading<>(wanted, cost, () -> converted(reading.builder().get(), wanted)));
      }
    }
    return readings;
  }

  private Expr converted(Expr universal, Type wanted) {
    return new Expr.Conversion(span, new Subtype.Base(wanted), universal);
  }

  private void addFunction(
      List<Reading<Expr>> readings, Symbol.Callable callable, boolean isDirect, int surcharge) {
    Type result = Types.resultType(callable.profile());
    int cost = result == null ? Reading.IMPOSSIBLE : cost(callable.profile());
    if (result != null && cost != Reading.IMPOSSIBLE) {
      Supplier<Expr> builder =
          () ->
              new Expr.Call(
                  span,
                  result,
                  target(callable),
                  actuals(callable.profile()),
                  overloads.receiver());
      readings.add(
          new Reading<>(
              result, Reading.sum(cost, surcharge), builder, callable.target(), isDirect));
    }
  }

  /** The call of a procedure. */
  Statement.ProcedureCall procedure() {
    List<Reading<Statement.ProcedureCall>> readings = new ArrayList<>(1);
    List<Symbol.Callable> candidates = candidates();
    for (int i = 0; i < candidates.size(); i++) {
      Symbol.Callable callable = candidates.get(i);
      int cost =
          callable.profile().result() == null ? cost(callable.profile()) : Reading.IMPOSSIBLE;
      if (cost != Reading.IMPOSSIBLE) {
        Supplier<Statement.ProcedureCall> builder =
            () ->
                new Statement.ProcedureCall(
                    span, target(callable), actuals(callable.profile()), overloads.receiver());
        readings.add(
            new Reading<>(null, cost, builder, callable.target(), i < overloads.directCount()));
      }
    }
    if (readings.isEmpty()) {
      throw noOverload(false);
    }
    return Selection.build(session, span, readings, Statement.ProcedureCall::arguments);
  }

  private List<Symbol.Callable> candidates() {
    List<Symbol.Callable> candidates = new ArrayList<>();
    for (Symbol symbol : overloads.symbols()) {
      if (symbol instanceof Symbol.Callable callable) {
        candidates.add(callable);
      }
    }
    for (Type type : argumentTypes) {
      for (Subprogram predefined : session.predefined().of(name, type)) {
        candidates.add(new Symbol.Callable(predefined));
      }
    }
    return candidates;
  }

  private Subprogram target(Symbol.Callable callable) {
    return Signatures.unhidden(session, callable.target());
  }

  private int cost(Subprogram subprogram) {
    List<DataObject> parameters = subprogram.parameters();
    if (arguments.size() > parameters.size()) {
      return Reading.IMPOSSIBLE;
    }
    int cost = subprogram.home().isBuiltIn() ? Reading.BUILT_IN : 0;
    cost = subprogram.operation() == null ? cost : Reading.PREDEFINED;
    int matched = 0;
    for (int i = 0; i < parameters.size() && cost != Reading.IMPOSSIBLE; i++) {
      DataObject parameter = parameters.get(i);
      Argument argument = argumentFor(parameter, i);
      matched += argument == null ? 0 : 1;
      Operand value = argument == null ? null : argument.value();
      if (value != null) {
        cost = Reading.sum(cost, value.cost(parameter.type()));
      } else if (parameter.value() == null) {
        return Reading.IMPOSSIBLE;
      }
    }
    return matched == arguments.size() ? cost : Reading.IMPOSSIBLE;
  }

  private @Nullable Argument argumentFor(DataObject parameter, int position) {
    if (position < arguments.size() && arguments.get(position).formal() == null) {
      return arguments.get(position);
    }
    for (Argument argument : arguments) {
      Identifier formal = argument.formal();
      if (formal != null && formal.key().equals(Identifiers.key(parameter.name()))) {
        return argument;
      }
    }
    return null;
  }

  private List<Expr> actuals(Subprogram subprogram) {
    List<Expr> actuals = new ArrayList<>(subprogram.parameters().size());
    for (DataObject parameter : subprogram.parameters()) {
      Argument argument = argumentFor(parameter, actuals.size());
      Operand value = argument == null ? null : argument.value();
      Expr actual =
          value == null ? Objects.requireNonNull(parameter.value()) : value.as(parameter.type());
      if (parameter.mode() != DataObject.Mode.IN) {
        Targets.check(session, actual, parameter.kind() == DataObject.Kind.SIGNAL);
      }
      actuals.add(actual);
    }
    return actuals;
  }

  private String describeArguments() {
    StringJoiner given = new StringJoiner(", ");
    for (Argument argument : arguments) {
      given.add(argument.describe());
    }
    return given.toString();
  }

  private Abandoned noOverload(boolean isFunction) {
    List<Subprogram> candidates = new ArrayList<>();
    for (Symbol.Callable callable : candidates()) {
      candidates.add(callable.profile());
    }
    Identifier written = overloads.name();
    boolean isOperator = Wording.isOperator(name);
    if (overloads.symbols().isEmpty() && candidates.isEmpty() && !isOperator) {
      return session.error(AnalysisProblem.UNDECLARED, written.span(), written.text());
    }
    if (isOperator) {
      candidates.removeIf(candidate -> candidate.parameters().size() != arguments.size());
    }
    candidates.sort(Comparator.comparingInt(candidate -> -fittingArguments(candidate)));
    String kind = isOperator ? "operator" : isFunction ? "function" : "procedure";
    Diagnostic message =
        AnalysisProblem.NO_OVERLOAD.at(
            isOperator ? written.span() : span,
            kind + " '" + written.text() + "'",
            describeArguments());
    return session.error(
        message.withHelp(Wording.candidates(candidates.stream().map(Wording::of).toList())));
  }

  private int fittingArguments(Subprogram subprogram) {
    int fitting = 0;
    for (int i = 0; i < subprogram.parameters().size(); i++) {
      DataObject parameter = subprogram.parameters().get(i);
      Argument argument = argumentFor(parameter, i);
      Operand value = argument == null ? null : argument.value();
      fitting += value != null && value.fits(parameter.type()) ? 1 : 0;
    }
    return fitting;
  }
}
