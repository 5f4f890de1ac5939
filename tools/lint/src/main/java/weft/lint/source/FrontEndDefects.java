package weft.lint.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weft.base.Severity;
import weft.base.Span;
import weft.lint.design.Defect;
import weft.lint.design.Evidence.Notice;
import weft.lint.design.Subject;
import weft.lint.outline.Instantiation;
import weft.lint.outline.Procedure;
import weft.lint.outline.Symbol;
import weft.lint.outline.Unit;
import weft.lint.outline.Use;

/** Turns the front ends' messages into findings, where no other rule has said the same. */
record FrontEndDefects(Subject subject, Reporter reporter) {
  void check() {
    undriven();
    unusedBits();
    missingUnits();
    wrongLengths();
    reals();
    restate(Defect.OVERFLOW, SourceRule.LITERAL_OVERFLOW);
    restate(Defect.INDEX_OUTSIDE, SourceRule.INDEX_RANGE);
    restate(Defect.PORT_WIDTH, SourceRule.WIDTH_PORT);
    restate(Defect.CASE_GAP, SourceRule.CASE_INCOMPLETE);
    for (Notice notice : notices(Defect.UNBOUNDED_LOOP)) {
      report(SourceRule.LOOP_BOUND, notice, "", "this loop has no static bound");
    }
    for (Notice notice : notices(Defect.DELAY)) {
      if (notice.message().severity() != Severity.ERROR) {
        report(SourceRule.DELAY, notice, "", "synthesis ignores this delay");
      }
    }
    for (Notice notice : notices(Defect.OPEN_TRANSLATE_OFF)) {
      report(SourceRule.TRANSLATE_OFF, notice, "", "no translate_on closes this translate_off");
    }
    references();
  }

  private List<Notice> notices(Defect defect) {
    return subject.evidence().notices(defect);
  }

  private void report(SourceRule rule, Notice notice, String object, String message) {
    reporter.report(rule, notice.body(), notice.span(), object, message);
  }

  /** A loop says the same of several values at one place, of which the first will do. */
  private void restate(Defect defect, SourceRule rule) {
    Map<Span, String> firstTexts = new HashMap<>();
    for (Notice notice : notices(defect)) {
      String text = firstTexts.computeIfAbsent(notice.span(), _ -> notice.message().text());
      report(rule, notice, objectNear(notice.span()), text);
    }
  }

  /** The first signal or variable on the line where a span starts. */
  private String objectNear(Span span) {
    return Words.all(span.file().lineSpan(span.line()))
        .map(subject.outlines()::symbolAt)
        .filter(Objects::nonNull)
        .filter(symbol -> symbol.kind() != Symbol.Kind.LABEL)
        .findFirst()
        .map(Symbol::name)
        .orElse("");
  }

  private void undriven() {
    Map<Symbol, String> firstParts = new HashMap<>();
    for (Notice notice : notices(Defect.UNDRIVEN)) {
      Symbol symbol = subject.outlines().symbolAt(notice.span());
      if (symbol == null
          || notice.body().isIncomplete()
          || DeclarationRules.isNeverDriven(symbol)
          || (!notice.argument(0).endsWith(symbol.name()) && isCut(symbol))) {
        continue;
      }
      String part = firstParts.computeIfAbsent(symbol, _ -> partOf(symbol, notice.argument(0)));
      report(
          SourceRule.UNDRIVEN,
          notice,
          symbol.name(),
          "'" + part + "' has no driver and no initial value");
    }
  }

  /** Elaboration counts bits as read that a narrower target then drops. */
  private boolean isCut(Symbol symbol) {
    return symbol.uses().stream()
        .anyMatch(
            use ->
                use.role() == Use.Role.READ
                    && reporter.hasFired(SourceRule.WIDTH_TRUNC, use.span()));
  }

  /** The name of a bit or field, without the copy of a generate block that it lies in. */
  private static String partOf(Symbol symbol, String elaborated) {
    return elaborated.substring(elaborated.lastIndexOf("." + symbol.name()) + 1);
  }

  private void unusedBits() {
    for (Notice notice : notices(Defect.PARTLY_READ)) {
      Symbol symbol = subject.outlines().symbolAt(notice.span());
      if (symbol != null && !notice.body().isIncomplete() && !mayBeReadUnseen(symbol)) {
        String message =
            notice.argument(0)
                + " of the "
                + notice.argument(1)
                + " bits of '"
                + partOf(symbol, notice.argument(2))
                + "' are never read, such as '"
                + partOf(symbol, notice.argument(3))
                + "'";
        report(SourceRule.UNUSED_BITS, notice, symbol.name(), message);
      }
    }
  }

  /** Elaboration does not count what a process reads back from its own assignments. */
  private static boolean mayBeReadUnseen(Symbol symbol) {
    Set<Procedure> writers = symbol.firstBlockingWrites().keySet();
    return DeclarationRules.isExcused(symbol)
        || symbol.kind() == Symbol.Kind.INOUT
        || symbol.uses().stream()
            .anyMatch(use -> use.role().mayRead() && writers.contains(use.procedure()));
  }

  /** After a syntax error, the unit may well stand in the broken file. */
  private void missingUnits() {
    if (subject.hasBrokenFile()) {
      return;
    }
    Set<Span> verilogPlaces = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Notice notice : notices(Defect.MISSING_UNIT)) {
      verilogPlaces.add(notice.span());
      names.add(notice.argument(0).toLowerCase(Locale.ROOT));
    }
    for (Unit unit : subject.outlines().units()) {
      for (Instantiation instance : unit.instantiations()) {
        String name = instance.unitName();
        if (unit.isVhdl()
            ? names.contains(name.toLowerCase(Locale.ROOT))
            : verilogPlaces.contains(instance.span())) {
          reporter.report(
              SourceRule.BLACKBOX,
              instance.span(),
              name,
              "nothing defines '" + name + "', so it is a black box");
        }
      }
    }
  }

  private void wrongLengths() {
    for (Notice notice : notices(Defect.WRONG_LENGTH)) {
      boolean isPort = isInInstance(notice.span());
      if (isPort || isTooLong(notice)) {
        SourceRule rule = isPort ? SourceRule.WIDTH_PORT : SourceRule.WIDTH_TRUNC;
        report(rule, notice, objectNear(notice.span()), notice.message().text());
      }
    }
  }

  /** VHDL never widens, so a value that is too short is an error and no rule's finding. */
  void refuseShortArrays() {
    for (Notice notice : notices(Defect.WRONG_LENGTH)) {
      if (!isTooLong(notice) && !isInInstance(notice.span())) {
        reporter.refuse(notice.message());
      }
    }
  }

  private static boolean isTooLong(Notice notice) {
    return Long.parseLong(notice.argument(0)) > Long.parseLong(notice.argument(1));
  }

  private boolean isInInstance(Span place) {
    return subject.outlines().units().stream()
        .flatMap(unit -> unit.instantiations().stream())
        .map(Instantiation::span)
        .anyMatch(
            span ->
                span.file() == place.file()
                    && span.start() <= place.start()
                    && place.start() < span.end());
  }

  /** A variable or an expression is only at fault if elaboration finds that signals decide it. */
  private void reals() {
    for (Notice notice : notices(Defect.REAL)) {
      boolean isExplained =
          Words.all(notice.span().file().lineSpan(notice.span().line()))
              .map(subject.outlines()::symbolAt)
              .anyMatch(
                  symbol ->
                      symbol != null && reporter.hasFired(SourceRule.REAL_SIGNAL, symbol.span()));
      if (!isExplained) {
        report(
            SourceRule.REAL_SIGNAL,
            notice,
            objectNear(notice.span()),
            "no hardware can hold this real value");
      }
    }
  }

  /** The outlines show the other references, with their whole paths. */
  private void references() {
    for (Notice notice : notices(Defect.REFERENCE)) {
      boolean startsAboveTop = notice.argument(0).equals(notice.span().text());
      if (startsAboveTop && !reporter.hasFired(SourceRule.HIER_REF, notice.span())) {
        report(SourceRule.HIER_REF, notice, notice.argument(0), notice.message().text());
      }
    }
  }
}
