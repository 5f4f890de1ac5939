package weft.lint.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;

/** Finds the uses of names in VHDL expressions. */
record VhdlExpressions(Recorder recorder) {
  /** The attributes that depend on the value of their prefix. */
  private static final Set<String> OF_SIGNALS =
      Set.of("event", "stable", "last_value", "active", "quiet", "delayed", "transaction");

  /** The last word of a simple or selected name; empty for any other expression. */
  static String lastName(ExprSyntax name) {
    return switch (name) {
      case ExprSyntax.Name(var identifier) -> identifier.text();
      case ExprSyntax.Selected selected -> selected.suffix().text();
      default -> "";
    };
  }

  static boolean isEdgeFunction(ExprSyntax function) {
    String name = lastName(function);
    return name.equalsIgnoreCase("rising_edge") || name.equalsIgnoreCase("falling_edge");
  }

  /** What a simple name, or one selected from a package, stands for. */
  @Nullable Symbol resolve(ExprSyntax name, Scope scope) {
    return switch (name) {
      case ExprSyntax.Name(var identifier) -> scope.lookUp(identifier.text());
      case ExprSyntax.Selected(_, var prefix, var suffix) when resolve(prefix, scope) == null -> {
        Scope from = recorder.outlines.packageScope(lastName(prefix), true);
        yield from == null ? null : from.own(suffix.text());
      }
      default -> null;
    };
  }

  void read(@Nullable ExprSyntax expression, Scope scope) {
    use(expression, scope, Use.Role.READ);
  }

  void readLater(@Nullable ExprSyntax expression, Scope scope) {
    recorder.outlines.later(() -> read(expression, scope));
  }

  void use(@Nullable ExprSyntax expression, Scope scope, Use.Role role) {
    switch (expression) {
      case null -> {}
      case ExprSyntax.Name _, ExprSyntax.Selected _, ExprSyntax.Apply _ ->
          path(expression, scope, role);
      case ExprSyntax.Attribute(_, var prefix, var attribute) ->
          use(prefix, scope, OF_SIGNALS.contains(attribute.key()) ? role : Use.Role.INSPECTED);
      case ExprSyntax.Aggregate(_, var elements) -> {
        for (AssociationSyntax element : elements) {
          element.choices().forEach(choice -> choice(choice, scope));
          use(element.value(), scope, role);
        }
      }
      case ExprSyntax.Qualified qualified -> use(qualified.operand(), scope, role);
      case ExprSyntax.External external -> external(external);
      default -> expression.children().forEach(child -> use(child, scope, ofOperands(role)));
    }
  }

  private static Use.Role ofOperands(Use.Role role) {
    return role == Use.Role.INSPECTED || role == Use.Role.LISTED
        ? Use.Role.INSPECTED
        : Use.Role.READ;
  }

  /** A simple name is a field, unless it names a constant. */
  private void choice(ExprSyntax choice, Scope scope) {
    if (choice instanceof ExprSyntax.Name(var name) && scope.kindOf(name.text()).varies()) {
      recorder.outlines.account(name.span());
    } else {
      read(choice, scope);
    }
  }

  private void external(ExprSyntax.External name) {
    if (name.start() != ExprSyntax.PathStart.LIBRARY) {
      recorder.outlines.reach(lastName(name.path()));
      recorder.unit.reaches.add(new Unit.Reach(name.span(), name.path().span().text()));
    }
  }

  /** Goes through a name or a call; returns the use of its object, if it has one. */
  @Nullable Use path(ExprSyntax whole, Scope scope, Use.Role role) {
    List<ExprSyntax> steps = new ArrayList<>(0);
    ExprSyntax head = whole;
    Symbol symbol = resolve(head, scope);
    while (symbol == null
        && (head instanceof ExprSyntax.Selected || head instanceof ExprSyntax.Apply)) {
      steps.addFirst(head);
      head = head.children().getFirst();
      symbol = resolve(head, scope);
    }
    // A conversion around the actual of an output passes the value on to its argument.
    boolean isCall =
        symbol == null
            || symbol.kind() == Symbol.Kind.SUBROUTINE
            || symbol.kind() == Symbol.Kind.TYPE;
    List<Selector> path = new ArrayList<>(steps.size());
    for (ExprSyntax step : steps) {
      path.add(selector(step));
      if (step instanceof ExprSyntax.Apply apply) {
        boolean passesOn = isCall && (role == Use.Role.DRIVEN || role == Use.Role.PASSED);
        arguments(apply.arguments(), scope, passesOn ? Use.Role.PASSED : ofOperands(role));
      }
    }
    if (symbol != null) {
      return recorder.use(symbol, head.span(), role, path);
    }
    if (!(head instanceof ExprSyntax.Name)) {
      use(head, scope, role);
    }
    return null;
  }

  static Selector selector(ExprSyntax step) {
    if (step instanceof ExprSyntax.Selected selected) {
      return new Selector.Field(selected.suffix().key());
    }
    List<AssociationSyntax> arguments = ((ExprSyntax.Apply) step).arguments();
    ExprSyntax index = arguments.size() == 1 ? arguments.getFirst().value() : step;
    return index instanceof ExprSyntax.Bounds bounds
        ? Selector.between(number(bounds.left()), number(bounds.right()))
        : Selector.between(number(index), number(index));
  }

  private static @Nullable Long number(ExprSyntax index) {
    return index instanceof ExprSyntax.IntegerLiteral literal ? literal.value() : null;
  }

  void arguments(List<AssociationSyntax> arguments, Scope scope, Use.Role role) {
    for (AssociationSyntax argument : arguments) {
      argument.choices().forEach(formal -> formal(formal, scope, _ -> true));
      use(argument.value(), scope, role);
    }
  }

  /** Goes through the formal part of an association, and returns the name of the formal. */
  String formal(ExprSyntax part, Scope scope, Predicate<String> isFormal) {
    return switch (part) {
      case ExprSyntax.Name(var name) -> {
        recorder.outlines.account(name.span());
        yield name.text();
      }
      case ExprSyntax.Selected selected -> formal(selected.prefix(), scope, isFormal);
      case ExprSyntax.Apply(_, var prefix, var arguments) -> {
        String name = formal(prefix, scope, isFormal);
        if (isFormal.test(name)) {
          arguments(arguments, scope, Use.Role.READ);
          yield name;
        }
        yield formal(arguments.getFirst().value(), scope, isFormal);
      }
      default -> "";
    };
  }
}
