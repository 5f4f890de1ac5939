package weft.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The declaration of a Tcl command, from which follow its parsing, errors, help and completion.
 *
 * <pre>{@code
 * Option<Double> period = Option.number("-period", "NS", "The length of one cycle");
 * tcl.define(
 *     Command.named("clock_goal", "Sets the goal of some clocks")
 *         .options(period)
 *         .words("CLOCK...", 1, Command.ANY)
 *         .does(call -> goals.set(call.words(), call.require(period))));
 * }</pre>
 *
 * @param names the name and then its aliases
 * @param wordsName stands for the words that are not options in the usage text
 * @param raw whether the handler reads all words itself, dashes or not
 */
public record Command(
    List<String> names,
    String summary,
    List<Option<?>> options,
    String wordsName,
    int minWords,
    int maxWords,
    boolean raw,
    Function<Call, String> handler) {

  /** No limit on the number of words. */
  public static final int ANY = Integer.MAX_VALUE;

  public static Builder named(String name, String summary) {
    return new Builder(name, summary);
  }

  /**
   * Whether a word is a dash and then a letter or underscore; so a negative number is a value.
   * Commands pasted from a typeset manual have an en dash or a minus sign for the hyphen.
   */
  public static boolean isOption(String word) {
    return word.length() > 1
        && "-\u2013\u2212".indexOf(word.charAt(0)) >= 0
        && (Character.isLetter(word.charAt(1)) || word.charAt(1) == '_');
  }

  public String name() {
    return names.getFirst();
  }

  /** Every spelling of every option. */
  public List<String> optionNames() {
    List<String> spellings = new ArrayList<>();
    options.forEach(option -> spellings.addAll(option.names()));
    return spellings;
  }

  /** How the command is called, on one line. */
  public String synopsis() {
    return (name() + (options.isEmpty() ? " " : " [options] ") + wordsName).strip();
  }

  /** The synopsis, the summary and a line for each option. */
  public String usage() {
    int width = 0;
    for (Option<?> option : options) {
      width = Math.max(width, option.synopsis().length());
    }
    StringBuilder out = new StringBuilder(synopsis()).append("\n  ").append(summary);
    for (Option<?> option : options) {
      String synopsis = option.synopsis();
      out.append("\n    ").append(synopsis).repeat(' ', width + 2 - synopsis.length());
      out.append(option.help());
    }
    return out.toString();
  }

  /** Gathers a declaration; {@link #does} or {@link #returns} completes it. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final String summary;
    private final List<Option<?>> options = new ArrayList<>();
    private String wordsName = "";
    private int minWords;
    private int maxWords;
    private boolean raw;

    private Builder(String name, String summary) {
      names.add(name);
      this.summary = summary;
    }

    public Builder alias(String... aliases) {
      names.addAll(List.of(aliases));
      return this;
    }

    public Builder options(Option<?>... more) {
      return options(List.of(more));
    }

    public Builder options(List<? extends Option<?>> more) {
      options.addAll(more);
      return this;
    }

    /** Allows words that are not options, anywhere among the options. */
    public Builder words(String name, int min, int max) {
      wordsName = name;
      minWords = min;
      maxWords = max;
      return this;
    }

    /** Hands over all words unparsed; declared options then serve only help and completion. */
    public Builder rawWords(String name) {
      raw = true;
      return words(name, 0, ANY);
    }

    /** A command with an empty result. */
    public Command does(Consumer<Call> action) {
      return returns(
          call -> {
            action.accept(call);
            return "";
          });
    }

    public Command returns(Function<Call, String> handler) {
      return new Command(
          List.copyOf(names),
          summary,
          List.copyOf(options),
          wordsName,
          minWords,
          maxWords,
          raw,
          handler);
    }
  }
}
