package weft.lint.source;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.outline.Scope;
import weft.lint.outline.Symbol;
import weft.lint.outline.Unit;
import weft.lint.rule.Findings;
import weft.lint.rule.Regex;
import weft.verilog.lex.KeywordSet;
import weft.vhdl.parse.ReservedWords;

/** The rules about names. */
final class NamingRules {
  /** What VHDL reserves since 2002, beyond the words that its parser always refuses as names. */
  private static final List<String> LATER_VHDL_WORDS =
      List.of(
          "assume",
          "context",
          "cover",
          "default",
          "fairness",
          "force",
          "parameter",
          "property",
          "protected",
          "release",
          "restrict",
          "sequence",
          "strong",
          "vmode",
          "vprop",
          "vunit");

  private record Namesake(String name, Span span) {}

  private record Slot(@Nullable Scope scope, String foldedName) {}

  private final Findings findings;
  private final Reporter reporter;
  private final Set<String> vhdlWords = ReservedWords.VHDL_93.words();
  private final Map<Slot, Namesake> firstSpellings = new HashMap<>();
  private final Map<SourceRule, Regex> patterns = new EnumMap<>(SourceRule.class);

  NamingRules(Findings findings, Reporter reporter) {
    this.findings = findings;
    this.reporter = reporter;
    vhdlWords.addAll(LATER_VHDL_WORDS);
  }

  void check(List<Unit> units) {
    for (Unit unit : units) {
      if (unit.isNamed()) {
        anyName(unit, null, unit.name(), unit.span());
        fileName(unit);
      }
      for (Symbol symbol : unit.symbols()) {
        anyName(unit, symbol.scope(), symbol.name(), symbol.span());
        convention(symbol);
      }
    }
  }

  /** Units share one space of names, which has no scope. */
  private void anyName(Unit unit, @Nullable Scope scope, String name, Span span) {
    String language = reservedIn(name, unit.isVhdl());
    if (language != null) {
      reporter.report(
          SourceRule.NAME_KEYWORD, span, name, "'" + name + "' is a reserved word of " + language);
    }
    long most = findings.number(SourceRule.NAME_LENGTH, SourceRule.MAX);
    if (name.length() > most) {
      String message = "'" + name + "' has " + name.length() + " characters, more than " + most;
      reporter.report(SourceRule.NAME_LENGTH, span, name, message);
    }
    Namesake first =
        firstSpellings.putIfAbsent(
            new Slot(scope, name.toLowerCase(Locale.ROOT)), new Namesake(name, span));
    if (first != null && !first.name().equals(name)) {
      String message = "'" + name + "' differs from '" + first.name() + "' only in letter case";
      reporter.report(
          SourceRule.NAME_CASE_CLASH
              .at(span, name, message)
              .relatedTo(first.span(), "this is the other"));
    }
  }

  private @Nullable String reservedIn(String name, boolean isVhdl) {
    if (KeywordSet.isKeyword(name)) {
      return KeywordSet.V2005.reserves(name) ? "Verilog" : "SystemVerilog";
    }
    return !isVhdl && vhdlWords.contains(name.toLowerCase(Locale.ROOT)) ? "VHDL" : null;
  }

  private void fileName(Unit unit) {
    String path = unit.span().file().name();
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
    if (unit.isVhdl() ? !stem.equalsIgnoreCase(unit.name()) : !stem.equals(unit.name())) {
      String message = "'" + unit.name() + "' stands in a file that is not named after it";
      reporter.report(SourceRule.NAME_FILE, unit.span(), unit.name(), message);
    }
  }

  private void convention(Symbol symbol) {
    switch (symbol.kind()) {
      case INPUT, OUTPUT, INOUT -> require(SourceRule.NAME_PORT, "port", symbol);
      case INSTANCE -> require(SourceRule.NAME_INSTANCE, "instance", symbol);
      case PARAMETER -> require(SourceRule.NAME_PARAM, "parameter", symbol);
      default -> {}
    }
  }

  /** A convention is about spelling, so letter case counts in VHDL too. */
  private void require(SourceRule rule, String what, Symbol symbol) {
    if (!reporter.wants(rule)) {
      return;
    }
    Regex pattern =
        patterns.computeIfAbsent(rule, _ -> findings.pattern(rule, SourceRule.PATTERN, false));
    if (!pattern.isFoundIn(symbol.name())) {
      String message = "the " + what + " '" + symbol.name() + "' does not match " + pattern;
      reporter.report(rule, symbol.span(), symbol.name(), message);
    }
  }
}
