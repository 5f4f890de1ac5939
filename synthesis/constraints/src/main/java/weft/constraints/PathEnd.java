package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import weft.tcl.Argument;
import weft.tcl.Call;
import weft.tcl.Option;
import weft.timing.Edges;

/** One of {@code -from}, {@code -through} and {@code -to}, with its forms for one edge. */
record PathEnd(Option<String> plain, Option<String> rising, Option<String> falling) {
  static final PathEnd FROM = of("from", "Where the paths start");
  static final PathEnd THROUGH = of("through", "What the paths cross; repeat for points in order");
  static final PathEnd TO = of("to", "Where the paths end");

  /** The value of one use of the option. */
  record Word(String text, Edges edges) {}

  private static PathEnd of(String name, String help) {
    return new PathEnd(
        Option.text("-" + name, "OBJECTS", help),
        Option.text("-rise_" + name, "OBJECTS", "As -" + name + ", for the rising edge"),
        Option.text("-fall_" + name, "OBJECTS", "As -" + name + ", for the falling edge"));
  }

  /** What a pair of flags for the two edges selects; neither is both. */
  static Edges edges(boolean rise, boolean fall) {
    if (rise == fall) {
      return Edges.BOTH;
    }
    return rise ? Edges.RISE : Edges.FALL;
  }

  String option() {
    return plain.name();
  }

  List<Option<String>> options() {
    return List.of(plain, rising, falling);
  }

  boolean isGiven(Call call) {
    return options().stream().anyMatch(call::has);
  }

  /** Each use in a call, in order. */
  List<Word> words(Call call) {
    List<Word> words = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      Option<?> option = argument.option();
      if (option != null && options().contains(option)) {
        words.add(new Word(argument.text(), edges(rising.equals(option), falling.equals(option))));
      }
    }
    return words;
  }
}
