package weft.base;

import org.jspecify.annotations.Nullable;

/** Renders a message as {@code FILE:LINE:COLUMN: error: text [ID]} with its source line. */
public final class ConsoleFormat {
  /** Longer source lines are cut to a window around the caret. */
  private static final int MAX_QUOTE = 160;

  private ConsoleFormat() {}

  /** The message's lines, each ending in a newline. */
  public static String render(Diagnostic message) {
    StringBuilder out = new StringBuilder();
    String text = message.text() + " [" + message.id() + "]";
    append(out, message.span(), message.severity(), text);
    for (Diagnostic.Remark remark : message.remarks()) {
      append(out, remark.span(), Severity.NOTE, remark.text());
    }
    if (message.help() != null) {
      out.append("help: ").append(printable(message.help())).append('\n');
    }
    return out.toString();
  }

  /** Users' text on one line, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(Character.isISOControl(c) ? ' ' : c);
    }
    return out.toString();
  }

  private static void append(
      StringBuilder out, @Nullable Span span, Severity severity, String text) {
    out.append(span == null ? "weft" : printable(span.toString()));
    out.append(": ").append(severity.word()).append(": ").append(printable(text)).append('\n');
    if (span != null) {
      quote(out, span);
    }
  }

  private static void quote(StringBuilder out, Span span) {
    Span line = span.file().lineSpan(span.line());
    boolean fits = line.end() - line.start() <= MAX_QUOTE;
    int from = fits ? line.start() : Math.max(line.start(), span.start() - MAX_QUOTE / 2);
    int to = Math.min(line.end(), from + MAX_QUOTE);
    String quoted = printable(span.file().text().substring(from, to));
    if (quoted.isBlank()) {
      return;
    }
    int underlined = Math.max(0, Math.min(span.end(), to) - span.start() - 1);
    out.append("  ").append(quoted).append("\n  ");
    out.repeat(' ', span.start() - from).append('^').repeat('~', underlined).append('\n');
  }
}
