package weft.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import weft.tcl.Argument;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Option;
import weft.tcl.TclProblem;

/**
 * Builds a command whose flags choose what it does, as in {@code project -new} and {@code project
 * -run}. Each flag owns the plain words after it, and several may be given in one call.
 */
final class Forms {
  /** One use of a form: the whole call, and the words that belong to the form. */
  record Use(Call call, List<String> words) {
    String first() {
      return words.getFirst();
    }

    WrittenPath path() {
      return WrittenPath.of(first(), call);
    }

    boolean isBare() {
      return words.isEmpty();
    }
  }

  private record Form(String words, Function<Use, String> handler) {
    /** The words are given as in a usage text: {@code NAME [MODEL]} or {@code FILE...}. */
    int minWords() {
      return (int) parts().stream().filter(part -> !part.startsWith("[")).count();
    }

    int maxWords() {
      return words.contains("...") ? Command.ANY : parts().size();
    }

    private List<String> parts() {
      return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }
  }

  private final Command.Builder command;
  private final Map<Option<?>, Form> forms = new LinkedHashMap<>();
  private final List<Option<?>> modifiers = new ArrayList<>();

  Forms(String name, String summary) {
    command = Command.named(name, summary).words("", 0, Command.ANY);
  }

  /** Adds a form with a result. Its synopsis is the flag and then its words: "-add [NAME]". */
  Forms returns(String synopsis, String help, Function<Use, String> handler) {
    String[] parts = synopsis.split(" ", 2);
    String words = parts.length == 2 ? parts[1] : "";
    forms.put(Option.flag(parts[0], help).followedBy(words), new Form(words, handler));
    return this;
  }

  Forms does(String synopsis, String help, Consumer<Use> action) {
    return returns(
        synopsis,
        help,
        use -> {
          action.accept(use);
          return "";
        });
  }

  /** Adds options that the forms' handlers read from the call. */
  Forms modifiers(Option<?>... options) {
    modifiers.addAll(List.of(options));
    return this;
  }

  Command build() {
    return command.options(List.copyOf(forms.keySet())).options(modifiers).returns(this::run);
  }

  private String run(Call call) {
    List<Option<?>> flags = new ArrayList<>();
    List<List<String>> words = new ArrayList<>(List.of(new ArrayList<>()));
    for (Argument argument : call.arguments()) {
      if (argument.option() == null) {
        words.getLast().add(argument.text());
      } else if (forms.containsKey(argument.option())) {
        if (!flags.isEmpty()) {
          words.add(new ArrayList<>());
        }
        flags.add(argument.option());
      }
    }
    if (flags.isEmpty()) {
      String choices = String.join(", ", forms.keySet().stream().map(Option::name).toList());
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "one of " + choices);
    }
    String result = "";
    for (int i = 0; i < flags.size(); i++) {
      result = run(flags.get(i), new Use(call, words.get(i)));
    }
    return result;
  }

  private String run(Option<?> flag, Use use) {
    Form form = requireNonNull(forms.get(flag));
    String name = use.call().name() + " " + flag.name();
    if (use.words().size() < form.minWords()) {
      throw use.call().error(TclProblem.MISSING_ARGUMENT, name, form.words());
    }
    if (use.words().size() > form.maxWords()) {
      String extra = use.words().get(form.maxWords());
      throw use.call()
          .errorAt(extra, TclProblem.EXTRA_WORD, name, extra)
          .withHelp(("usage: " + name + " " + form.words()).strip());
    }
    return form.handler().apply(use);
  }
}
