package weft.lint.source;

import java.util.Locale;
import weft.lint.outline.Instantiation;
import weft.lint.outline.Procedure;
import weft.lint.outline.Symbol;
import weft.lint.outline.Symbol.Trait;
import weft.lint.outline.Unit;
import weft.lint.outline.Use;

/** The rules about what one unit declares and instantiates. */
record DeclarationRules(Unit unit, Reporter reporter) {
  void check() {
    for (Symbol symbol : unit.symbols()) {
      if (unit.kind() == Unit.Kind.MODULE && !unit.isBlackBox()) {
        unused(symbol);
        if (isNeverDriven(symbol)) {
          report(SourceRule.UNDRIVEN, symbol, "has no driver and no initial value");
        }
      }
      if (symbol.is(Trait.IMPLICIT)) {
        report(SourceRule.IMPLICIT_NET, symbol, "is not declared, so it is a net of one bit");
      }
      if (isSignalWithoutBits(symbol)) {
        report(
            SourceRule.REAL_SIGNAL,
            symbol,
            "has a real, time, file or access type, which no hardware can hold");
      }
      shadow(symbol);
    }
    unit.instantiations().forEach(this::connections);
    for (Unit.Reach reach : unit.reaches()) {
      reporter.report(
          SourceRule.HIER_REF,
          reach.span(),
          reach.path(),
          "'" + reach.path() + "' refers into another instance, past its ports");
    }
  }

  private void report(SourceRule rule, Symbol symbol, String predicate) {
    reporter.report(rule, symbol.span(), symbol.name(), "'" + symbol.name() + "' " + predicate);
  }

  private void unused(Symbol symbol) {
    if (isRead(symbol) || isExcused(symbol)) {
      return;
    }
    switch (symbol.kind()) {
      case SIGNAL, VARIABLE -> {
        if (!symbol.is(Trait.FILE)) {
          report(SourceRule.UNUSED_SIGNAL, symbol, "is never read");
        }
      }
      case INPUT -> report(SourceRule.UNUSED_INPUT, symbol, "is an input that is never read");
      case PARAMETER -> {
        // An included file serves several units, each of which needs only a part of it.
        if (symbol.span().file() == unit.span().file()) {
          report(SourceRule.UNUSED_PARAM, symbol, "is never read");
        }
      }
      default -> {}
    }
  }

  /** Whether it is plainly not meant to be read by the logic. */
  static boolean isExcused(Symbol symbol) {
    return symbol.is(Trait.SEEN_ELSEWHERE)
        || symbol.name().toLowerCase(Locale.ROOT).contains("unused");
  }

  private static boolean isRead(Symbol symbol) {
    return symbol.uses().stream().anyMatch(use -> use.role().mayRead());
  }

  /** Elaboration adds the signals that are only driven in part, or under other parameters. */
  static boolean isNeverDriven(Symbol symbol) {
    boolean isNeeded =
        symbol.kind() == Symbol.Kind.OUTPUT
            || (symbol.kind() == Symbol.Kind.SIGNAL
                && symbol.uses().stream().anyMatch(use -> use.role() == Use.Role.READ));
    return isNeeded
        && !symbol.is(Trait.HAS_VALUE)
        && !symbol.is(Trait.SEEN_ELSEWHERE)
        && !symbol.mayBeWritten();
  }

  /** One that only helps to work out start values is no signal. */
  private static boolean isSignalWithoutBits(Symbol symbol) {
    if (symbol.is(Trait.FILE)) {
      return symbol.uses().stream()
          .anyMatch(
              use -> use.isIn(Procedure.Kind.CLOCKED) || use.isIn(Procedure.Kind.COMBINATIONAL));
    }
    if (!symbol.is(Trait.NOT_BITS) || !symbol.kind().isSignal()) {
      return false;
    }
    boolean servesStart =
        isRead(symbol)
            && symbol.uses().stream()
                .allMatch(
                    use -> use.isIn(Procedure.Kind.INITIAL) || use.isIn(Procedure.Kind.SUBROUTINE));
    return symbol.kind().isPort() || !servesStart;
  }

  /** Subroutines and enumeration literals overload in VHDL, and labels stand apart from data. */
  private void shadow(Symbol symbol) {
    Symbol hidden = symbol.hidden();
    if (hidden == null
        || !isObject(symbol)
        || !isObject(hidden)
        || isDeclaredLater(hidden, symbol)) {
      return;
    }
    String message = "'" + symbol.name() + "' hides a declaration of that name further out";
    reporter.report(
        SourceRule.SHADOW
            .at(symbol.span(), symbol.name(), message)
            .relatedTo(hidden.span(), "this is hidden"));
  }

  private static boolean isObject(Symbol symbol) {
    return switch (symbol.kind()) {
      case LABEL, SUBROUTINE, INSTANCE, OTHER -> false;
      default -> true;
    };
  }

  /** A VHDL name is only visible from its declaration on. */
  private boolean isDeclaredLater(Symbol outer, Symbol inner) {
    return unit.isVhdl()
        && outer.span().file() == inner.span().file()
        && outer.span().start() > inner.span().start();
  }

  private void connections(Instantiation instance) {
    if (instance.isPositional()) {
      reporter.report(
          SourceRule.PORT_POSITIONAL,
          instance.span(),
          instance.name(),
          "the ports of '" + instance.unitName() + "' are connected by position");
    }
    for (String port : instance.openInputs()) {
      reporter.report(
          SourceRule.PORT_OPEN_INPUT,
          instance.span(),
          port,
          "the input '" + port + "' of '" + instance.unitName() + "' is open and has no default");
    }
  }
}
