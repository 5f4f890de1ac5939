package weft.api;

import org.jspecify.annotations.Nullable;
import weft.base.ConsoleFormat;
import weft.base.Diagnostic;
import weft.base.Span;

/**
 * A message about the design or its options.
 *
 * @param id capital letters then digits, the same in every release
 * @param location null if the message is about no place in a file
 * @param rendered as the command line shows it, with the source line and any remedy
 */
public record Message(
    Severity severity, String id, @Nullable Location location, String text, String rendered) {

  /** Any error fails the job. */
  public enum Severity {
    NOTE,
    WARNING,
    ERROR
  }

  /** A place in a file. Lines and columns count from 1. */
  public record Location(String file, int line, int column) {}

  static Message of(Diagnostic message) {
    Span span = message.span();
    Severity severity =
        switch (message.severity()) {
          case NOTE -> Severity.NOTE;
          case WARNING -> Severity.WARNING;
          case ERROR -> Severity.ERROR;
        };
    Location location =
        span == null ? null : new Location(span.file().name(), span.line(), span.column());
    return new Message(
        severity, message.id(), location, message.text(), ConsoleFormat.render(message));
  }
}
