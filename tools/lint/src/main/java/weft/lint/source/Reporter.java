package weft.lint.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.base.Diagnostic;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.design.Body;
import weft.lint.design.Subject;
import weft.lint.rule.Findings;
import weft.lint.rule.Hit;

/** Hands on what the rules find, once each, and nothing about files that are only libraries. */
final class Reporter {
  private record Line(String rule, SourceFile file, int number) {}

  private final Findings findings;
  private final Set<SourceFile> libraryFiles = new HashSet<>();
  private final Set<Hit> reported = new HashSet<>();
  private final Set<Line> lines = new HashSet<>();

  Reporter(Subject subject, Findings findings) {
    this.findings = findings;
    subject.verilog().stream()
        .filter(source -> source.input().libraryOnly())
        .forEach(source -> libraryFiles.add(source.file()));
    subject.vhdl().stream()
        .filter(source -> source.input().libraryOnly())
        .forEach(source -> libraryFiles.add(source.file()));
  }

  boolean wants(SourceRule... rules) {
    return findings.isAnySelected(rules);
  }

  /** A finding that holds in every instance of its unit. */
  void report(SourceRule rule, Span span, String object, String message) {
    report(rule.at(span, object, message));
  }

  /** A finding that holds under the parameters of one body. */
  void report(SourceRule rule, Body body, Span span, String object, String message) {
    report(new Hit(rule.spec(), span, object, message, body.instances(), List.of()));
  }

  void report(Hit hit) {
    if (!libraryFiles.contains(hit.span().file()) && reported.add(hit)) {
      lines.add(new Line(hit.rule().id(), hit.span().file(), hit.span().line()));
      findings.add(hit);
    }
  }

  /** Whether a rule has fired on the line where a span starts, be it selected or not. */
  boolean hasFired(SourceRule rule, Span span) {
    return lines.contains(new Line(rule.id(), span.file(), span.line()));
  }

  /** Reports an error in the design that no rule stands for. */
  void refuse(Diagnostic error) {
    findings.errors().report(error);
  }
}
