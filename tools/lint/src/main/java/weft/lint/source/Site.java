package weft.lint.source;

import weft.base.Span;
import weft.lint.design.Body;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Term;

/** Where a Verilog rule is looking: a scope of one body. */
record Site(Terms terms, Body body, Reporter reporter) {
  Binder binder() {
    return terms.binder();
  }

  Scope scope() {
    return terms.binder().scope();
  }

  Site in(Scope inner) {
    return new Site(new Terms(inner.binder(), terms.outlines()), body, reporter);
  }

  void report(SourceRule rule, Span span, String object, String message) {
    if (body.isSettled() || !dependsOnWidths(rule)) {
      reporter.report(rule, body, span, object, message);
    }
  }

  void report(SourceRule rule, Term term, String message) {
    report(rule, term.span(), Terms.objectOf(term), message);
  }

  private static boolean dependsOnWidths(SourceRule rule) {
    return switch (rule) {
      case WIDTH_TRUNC,
          WIDTH_EXTEND,
          WIDTH_OPERAND,
          WIDTH_INDEX,
          WIDTH_CONDITION,
          LITERAL_OVERFLOW,
          INDEX_RANGE,
          CONST_COMPARE ->
          true;
      default -> false;
    };
  }
}
