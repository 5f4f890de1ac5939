package weft.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;

/**
 * The options and operands of a command. Each has an action, and the actions run in the order of
 * the command line, so that files keep their order among file lists and the last value wins.
 *
 * <p>Words are matched here and not by picocli, whose class files are too old for the JVM's
 * ahead-of-time cache: loading its parser cost every run 0.3 s of processor time.
 */
final class Syntax {
  /**
   * An option, or the operands if it has no name.
   *
   * @param label what help calls the value; empty for an option that takes none
   */
  record Entry(String name, String label, String description, Consumer<String> action) {}

  private final Command command;
  private final Map<String, Entry> options = new LinkedHashMap<>();
  private @Nullable Entry operands;
  private boolean operandsHaveAnyForm;

  Syntax(Command command) {
    this.command = command;
    command.declare(this);
  }

  /** An option with no value. */
  void flag(String name, String description, Runnable action) {
    option(name, "", description, _ -> action.run());
  }

  /** An option with a value, which is the next word or follows {@code =} or a single letter. */
  void option(String name, String label, String description, Consumer<String> action) {
    options.put(name, new Entry(name, label, description, action));
  }

  /** The words that are no option, and all after {@code --}. */
  void operands(String label, String description, Consumer<String> action) {
    operands = new Entry("", label, description, action);
  }

  /** As {@link #operands}, and also the words that look like an option but are none. */
  void operandsOfAnyForm(String label, String description, Consumer<String> action) {
    operandsHaveAnyForm = true;
    operands(label, description, action);
  }

  /** The error for a word that has no place on the command line. */
  UsageException unexpected(String word) {
    return new UsageException(
        (word.startsWith("-") ? "unknown option '" : "unexpected word '") + word + "'",
        Spelling.suggestion(word.split("=", -1)[0], options.keySet()));
  }

  /** Runs the actions, unless the words ask for help; returns whether it did. */
  boolean apply(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    List<Runnable> actions = new ArrayList<>();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("-h") || word.equals("--help")) {
        return false;
      }
      if (word.equals("--")) {
        rest.forEach(operand -> actions.add(operand(operand)));
        break;
      }
      actions.add(match(word, rest));
    }
    actions.forEach(Runnable::run);
    return true;
  }

  String help() {
    return HelpText.of(command, operands, options.values());
  }

  private Runnable match(String word, Deque<String> rest) {
    Entry whole = options.get(word);
    if (whole != null) {
      return bind(whole, whole.label().isEmpty() ? "" : nextValue(whole, rest));
    }
    int equals = word.indexOf('=');
    Entry assigned = equals < 0 ? null : options.get(word.substring(0, equals));
    if (assigned != null && !assigned.label().isEmpty()) {
      return bind(assigned, word.substring(equals + 1));
    }
    if (operandsHaveAnyForm || !word.startsWith("-")) {
      return operand(word);
    }
    // "-freq" is a slip for "--freq", not -f with the file "req".
    boolean isSlip = options.containsKey("-" + word.split("=", -1)[0]);
    Entry letter = word.length() > 2 && !isSlip ? options.get(word.substring(0, 2)) : null;
    if (letter == null || letter.label().isEmpty()) {
      throw unexpected(word);
    }
    return bind(letter, word.substring(2));
  }

  private String nextValue(Entry option, Deque<String> rest) {
    if (rest.isEmpty() || options.containsKey(rest.element())) {
      throw new UsageException(option.name() + " needs its value " + option.label());
    }
    return rest.remove();
  }

  private Runnable operand(String word) {
    if (operands == null) {
      throw unexpected(word);
    }
    return bind(operands, word);
  }

  private static Runnable bind(Entry entry, String value) {
    return () -> entry.action().accept(value);
  }
}
