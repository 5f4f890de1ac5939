package weft.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import weft.project.Shell;

/** A shell's commands as a person types them, with editing, history and completion. */
final class TypedInput implements Shell.Input {
  private static final int KILLED_BY_INTERRUPT = 130;
  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  /** The editor takes a single percent sign for an escape. */
  private static final String PROMPT = "%% ";

  /** A line as the editor needs it: split only around the word being completed. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate.toString().replace(" ", "\\ ");
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }

  /** Held, as a logger forgets its level once nothing refers to it. */
  private final Logger editorLog = Logger.getLogger("org.jline");

  private final Shell shell;
  private final LineReader reader;
  private final AtomicInteger interrupts = new AtomicInteger();

  TypedInput(Shell shell, Map<String, String> environment) {
    this.shell = shell;
    // A history file that cannot be written is worth no stack trace after every line.
    editorLog.setLevel(Level.OFF);
    reader =
        LineReaderBuilder.builder()
            .terminal(openTerminal())
            .parser(this::parse)
            .completer((_, line, candidates) -> complete(line, candidates))
            .variable(LineReader.HISTORY_FILE, historyFile(environment))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "> ")
            // Tcl has its own use for '!' and backslashes, and a pasted tab is no request.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .option(LineReader.Option.KITTY_KEYBOARD, false)
            .build();
    reader.getTerminal().handle(Signal.INT, _ -> interrupt());
  }

  private static org.jline.terminal.Terminal openTerminal() {
    try {
      // Asking the terminal what it can do would swallow what is typed ahead.
      var screen = TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
      if (screen.getSize().getColumns() == 0 && !screen.getType().startsWith("dumb")) {
        // Serial lines and some containers tell no size, which would leave no room for the prompt.
        screen.setSize(Size.of(USUAL_COLUMNS, USUAL_ROWS));
      }
      return screen;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path historyFile(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Path folder = state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state);
    return folder.toAbsolutePath().resolve("weft").resolve("history");
  }

  @Override
  public Shell.@Nullable Entry next() {
    while (true) {
      try {
        String text = reader.readLine(PROMPT);
        interrupts.set(0);
        return new Shell.Entry(text, 0);
      } catch (UserInterruptException _) {
        // Ctrl-C at the prompt drops the line.
      } catch (EndOfFileException _) {
        return null;
      }
    }
  }

  /** Tcl stops at once, but a synthesis run only at its end; so a second Ctrl-C leaves. */
  private void interrupt() {
    if (interrupts.getAndIncrement() > 0) {
      System.exit(KILLED_BY_INTERRUPT);
    }
    shell.interrupt();
  }

  private ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
    if (context == Parser.ParseContext.ACCEPT_LINE && !shell.isComplete(line)) {
      throw new EOFError(-1, -1, "the command goes on");
    }
    String before = line.substring(0, cursor);
    return new Line(line, cursor, before.substring(Shell.lastWordStart(before)));
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    for (String word : shell.completions(line.line().substring(0, line.cursor()))) {
      candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("/")));
    }
  }

  @Override
  public void close() {
    try {
      reader.getTerminal().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
