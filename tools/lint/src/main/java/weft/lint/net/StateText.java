package weft.lint.net;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weft.base.Span;
import weft.lint.config.Comments;
import weft.netlist.Signal;

/**
 * The transitions that the text of a unit writes between named states, including those that a
 * parameter or a tied input has switched off and that the netlist therefore lacks. An assignment of
 * a state is taken to belong to the state that was tested last before it.
 */
final class StateText {
  private static final Pattern WORD = Pattern.compile("(?<!['\\w.$])[A-Za-z_][\\w$.]*+(?!::|\")");
  private static final Pattern VERILOG_VALUE =
      Pattern.compile("(<=|[^=!<>]=|\\?|\\?[^;]*[^:]:)\\s*(\\w+::)?$");
  private static final Pattern VHDL_VALUE = Pattern.compile("(?i)(<=|:=|\\belse)\\s*$");

  /** What follows one of these words belongs to no state in particular. */
  private static final List<String> OUTSIDE_WORDS =
      List.of(
          "always",
          "always_comb",
          "always_ff",
          "assign",
          "default",
          "endcase",
          "process",
          "others");

  private static final String ANY_STATE = "";

  /** How far before a name the operator that assigns it is looked for. */
  private static final int LOOK_BEHIND = 80;

  private final Map<Signal, String> names = new HashMap<>();
  private final Map<String, Set<String>> successors = new HashMap<>();
  private final boolean isVhdl;

  /**
   * Reads the unit around some tests.
   *
   * @param tests where each code is compared with the state
   * @param signals the names of the state register
   */
  StateText(Map<Signal, Span> tests, Set<String> signals, UnitTexts texts) {
    Optional<Span> first = tests.values().stream().findFirst();
    isVhdl = first.isPresent() && Comments.isVhdl(first.orElseThrow().file());
    tests.forEach(
        (code, test) -> constantIn(test, signals).ifPresent(name -> names.put(code, name)));
    first.ifPresent(test -> scan(texts.around(test)));
  }

  private static Optional<String> constantIn(Span test, Set<String> signals) {
    List<String> words =
        WORD.matcher(test.text())
            .results()
            .map(MatchResult::group)
            .filter(
                word -> !word.contains(".") && signals.stream().noneMatch(word::equalsIgnoreCase))
            .toList();
    return words.size() == 1 ? Optional.of(words.getFirst()) : Optional.empty();
  }

  private void scan(String text) {
    Set<String> states = names.values().stream().map(this::key).collect(Collectors.toSet());
    Matcher value = (isVhdl ? VHDL_VALUE : VERILOG_VALUE).matcher(text);
    String tested = ANY_STATE;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String state = key(word.group());
      if (!states.contains(state)) {
        tested = OUTSIDE_WORDS.contains(state) ? ANY_STATE : tested;
        continue;
      }
      if (value.region(Math.max(0, word.start() - LOOK_BEHIND), word.start()).find()) {
        successors.computeIfAbsent(tested, _ -> new HashSet<>()).add(state);
      } else {
        tested = state;
      }
    }
  }

  private String key(String name) {
    return isVhdl ? name.toLowerCase(Locale.ROOT) : name;
  }

  /** The name of a state, or else its code. */
  String nameOf(Signal code) {
    return names.getOrDefault(code, code.toBits().toString());
  }

  /** Whether the text leads from a state to any other. */
  boolean leaves(Signal code) {
    String state = key(nameOf(code));
    return successors.getOrDefault(state, Set.of()).stream().anyMatch(next -> !next.equals(state));
  }

  /** Whether the text leads to a state from some others, by any number of steps. */
  boolean reaches(Collection<Signal> starts, Signal code) {
    List<String> reached = new ArrayList<>(List.of(ANY_STATE));
    starts.forEach(start -> reached.add(key(nameOf(start))));
    Set<String> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      successors.getOrDefault(reached.get(i), Set.of()).stream()
          .filter(seen::add)
          .forEach(reached::add);
    }
    return seen.contains(key(nameOf(code)));
  }
}
