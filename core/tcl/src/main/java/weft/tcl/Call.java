package weft.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Problem;
import weft.base.Span;

/** One running call of a command. It is valid only until the handler returns. */
public final class Call {
  private final Interpreter interpreter;
  private final List<String> written;
  private final long[] objects;
  private final List<Argument> arguments;
  private @Nullable Span span;

  Call(Interpreter interpreter, Command command, List<String> written, long[] objects) {
    this.interpreter = interpreter;
    this.written = written;
    this.objects = objects;
    arguments = new ArgumentParser(command, this, written).parse();
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  /** The name that the command was called by. */
  public String name() {
    return written.getFirst();
  }

  /** The whole call after substitution, as a line of Tcl. */
  public String text() {
    return TclText.list(written);
  }

  /** Options and plain words as they were written, for commands where the order matters. */
  public List<Argument> arguments() {
    return arguments;
  }

  /** The words that are neither options nor their values. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument.option() == null) {
        words.add(argument.text());
      }
    }
    return words;
  }

  public boolean has(Option<?> option) {
    for (Argument argument : arguments) {
      if (argument.option() == option) {
        return true;
      }
    }
    return false;
  }

  /**
   * The value of each use of an option. A value is checked against its type when it is fetched, so
   * a handler may skip a call whose values are unfinished.
   */
  public <T> List<T> all(Option<T> option) {
    List<T> values = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument.option() == option) {
        values.add(parse(option.type(), argument.text(), option.name()));
      }
    }
    return values;
  }

  /** The last value of an option, or null. */
  public <T> @Nullable T get(Option<T> option) {
    List<T> values = all(option);
    return values.isEmpty() ? null : values.getLast();
  }

  public <T> T get(Option<T> option, T fallback) {
    T value = get(option);
    return value == null ? fallback : value;
  }

  /** The last value of an option; its absence is an error. */
  public <T> T require(Option<T> option) {
    T value = get(option);
    if (value == null) {
      throw error(TclProblem.MISSING_ARGUMENT, name(), option.name());
    }
    return value;
  }

  /**
   * Reads a word as a value of some type, or fails.
   *
   * @param what names the word in the error, as in "the delay"
   */
  public <T> T parse(ValueType<T> type, String word, String what) {
    T value = type.parser().apply(word);
    if (value == null) {
      throw errorAt(word, TclProblem.BAD_VALUE, what, type.description(), word);
    }
    return value;
  }

  /**
   * Runs the last word as a script in the caller's scope, keeping its line numbers.
   *
   * @return false if it ended with {@code break}
   */
  public boolean runBody() {
    return interpreter.runBody(objects[objects.length - 1]);
  }

  /** Runs another command that is defined in Java, as a part of this call. */
  public String forward(String commandName, List<String> words) {
    Command command = Objects.requireNonNull(interpreter.commands().get(commandName));
    List<String> all = new ArrayList<>(words);
    all.addFirst(commandName);
    return command.handler().apply(new Call(interpreter, command, all, objects));
  }

  /** Where the call stands; null if it comes from no file. */
  public @Nullable Span span() {
    if (span == null) {
      span = interpreter.where();
    }
    return span;
  }

  /** Where a word of the call is written, or the whole call if the word was computed. */
  public @Nullable Span spanOf(String word) {
    Span whole = span();
    return whole == null ? null : ScriptPlaces.word(whole, word);
  }

  /** An error at this call, for the handler to throw. */
  public TclError error(Problem problem, Object... details) {
    return new TclError(problem.at(span(), details));
  }

  /** An error at one word of this call. */
  public TclError errorAt(String word, Problem problem, Object... details) {
    return new TclError(problem.at(spanOf(word), details));
  }
}
