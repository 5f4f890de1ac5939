package weft.tcl;

import java.util.ArrayList;
import java.util.List;
import weft.base.Spelling;

/** Sorts the words of one call into options and plain words, as its command declares. */
final class ArgumentParser {
  private final Command command;
  private final Call call;
  private final List<String> words;
  private int next = 1;

  ArgumentParser(Command command, Call call, List<String> words) {
    this.command = command;
    this.call = call;
    this.words = words;
  }

  List<Argument> parse() {
    List<Argument> arguments = new ArrayList<>();
    boolean optionsEnded = command.raw();
    int plainWords = 0;
    while (next < words.size()) {
      String word = words.get(next++);
      if (!optionsEnded && word.equals("--")) {
        optionsEnded = true;
      } else if (!optionsEnded && Command.isOption(word)) {
        arguments.add(withValue(option(word)));
      } else if (plainWords++ < command.maxWords()) {
        arguments.add(new Argument(null, word));
      } else {
        throw withUsage(call.errorAt(word, TclProblem.EXTRA_WORD, call.name(), word));
      }
    }
    if (plainWords < command.minWords()) {
      throw withUsage(call.error(TclProblem.MISSING_ARGUMENT, call.name(), command.wordsName()));
    }
    return arguments;
  }

  private Option<?> option(String word) {
    String typed = "-" + word.substring(1).strip();
    List<Option<?>> matches = new ArrayList<>();
    for (Option<?> option : command.options()) {
      for (String name : option.names()) {
        if (name.equalsIgnoreCase(typed)) {
          return option;
        }
        if (name.regionMatches(true, 0, typed, 0, typed.length()) && !matches.contains(option)) {
          matches.add(option);
        }
      }
    }
    if (matches.size() == 1) {
      return matches.getFirst();
    }
    if (matches.isEmpty()) {
      String nearest = Spelling.suggestion(typed, command.optionNames());
      throw call.errorAt(word, TclProblem.UNKNOWN_OPTION, call.name(), word)
          .withHelp(nearest != null ? nearest : "'" + call.name() + " -help' lists the options");
    }
    String names = String.join(" or ", matches.stream().map(Option::name).toList());
    throw call.errorAt(word, TclProblem.AMBIGUOUS_OPTION, word, call.name(), names);
  }

  private Argument withValue(Option<?> option) {
    int start = next;
    boolean hasNext = start < words.size();
    next =
        switch (option.takes()) {
          case NOTHING -> start;
          case OPTIONAL_WORD -> hasNext && !Command.isOption(words.get(start)) ? start + 1 : start;
          case ONE_WORD -> start + 1;
          case THE_REST -> Math.max(start + 1, words.size());
        };
    if (next > words.size()) {
      throw call.errorAt(words.getLast(), TclProblem.MISSING_VALUE, option.name(), call.name());
    }
    return new Argument(option, String.join(" ", words.subList(start, next)));
  }

  private TclError withUsage(TclError error) {
    return error.withHelp("usage: " + command.synopsis());
  }
}
