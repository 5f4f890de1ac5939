package weft.workbench.console;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import weft.base.ConsoleFormat;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.tcl.Console;

/** What the console has shown lately, which all browser tabs follow. */
public final class Transcript {
  private static final int MAX_ENTRIES = 5000;
  private static final int MAX_ENTRY_CHARS = 20_000;

  /**
   * One command, line of output or message.
   *
   * @param number from 1, and never used twice
   * @param kind command, output, stage, error, warning or note
   * @param file the place of a message, or empty
   */
  public record Entry(int number, String kind, String text, String file, int line) {}

  /** Takes entries, in this process or for another one. */
  @FunctionalInterface
  public interface Sink {
    void add(String kind, String text, String file, int line);

    default void add(String kind, String text) {
      add(kind, text, "", 0);
    }

    default void add(Diagnostic message) {
      Span span = message.span();
      String file = span == null ? "" : span.file().name();
      String text = ConsoleFormat.render(message).stripTrailing();
      add(message.severity().word(), text, file, span == null ? 0 : span.line());
    }

    /** Where scripts print, to get an entry for each line. */
    default Console console() {
      return new Console(lines(this, "output"), lines(this, "error"));
    }
  }

  private final Deque<Entry> entries = new ArrayDeque<>();
  private int count;

  public Sink sink() {
    return this::add;
  }

  private synchronized void add(String kind, String text, String file, int line) {
    String shown =
        text.length() > MAX_ENTRY_CHARS ? text.substring(0, MAX_ENTRY_CHARS) + " ..." : text;
    entries.add(new Entry(++count, kind, shown, file, line));
    if (entries.size() > MAX_ENTRIES) {
      entries.remove();
    }
  }

  synchronized List<Entry> after(int number) {
    return entries.stream().filter(entry -> entry.number() > number).toList();
  }

  private static PrintWriter lines(Sink sink, String kind) {
    return new PrintWriter(new LineWriter(sink, kind));
  }

  private static final class LineWriter extends Writer {
    private final Sink sink;
    private final String kind;
    private final StringBuilder line = new StringBuilder();

    LineWriter(Sink sink, String kind) {
      this.sink = sink;
      this.kind = kind;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
      for (int at = offset; at < offset + length; at++) {
        if (chars[at] != '\n') {
          line.append(chars[at]);
        }
        if (chars[at] == '\n' || line.length() >= MAX_ENTRY_CHARS) {
          endLine();
        }
      }
    }

    private void endLine() {
      sink.add(kind, line.toString());
      line.setLength(0);
    }

    /** Tcl flushes after each write, so a line that has no end yet must wait for it. */
    @Override
    public void flush() {}

    @Override
    public void close() {
      if (!line.isEmpty()) {
        endLine();
      }
    }
  }
}
