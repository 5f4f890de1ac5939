package weft.tests.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to change one instance of a Verilog netlist as Weft writes it. */
public enum Mutation {
  LUT_BIT("(SB_)?LUT\\d|CCU2\\w*", "(LUT_)?INIT\\d?"),
  SWAPPED_PINS("\\w+", ""),
  START_VALUE("FD[RSCP]E", "INIT"),
  RAM_CONTENTS("SB_RAM40\\w+|RAMB?\\d+\\w+", "INIT(_[0-9A-F]+)?"),
  RAM_MODE("SB_RAM40\\w+", "(READ|WRITE)_MODE"),
  DSP_MODE("SB_MAC16|DSP48E\\d", "\\w+(REG\\d?|SELECT|SIGNED|INPUT|8x8)");

  private static final Pattern INSTANCE =
      Pattern.compile("(?m)^  (\\w+) (#\\([^;]*?\\)\\)\\s+)?\\S+\\s+\\((\\.[^;]*)\\);$");
  private static final Pattern NUMBER =
      Pattern.compile("\\.(\\w+)\\((?:(\\d+)'([bh]))?(\\p{XDigit}+)\\)");
  private static final Pattern PIN = Pattern.compile("\\.(\\w+)\\(([^(){}]+)\\)");
  private static final Pattern OUTPUT =
      Pattern.compile("C?O\\d*|Q\\w*|[DS]P?O\\w*|\\w*OUT\\w*|P|Z|S\\d|RDATA");

  private final String types;
  private final String parameters;

  Mutation(String types, String parameters) {
    this.types = types;
    this.parameters = parameters;
  }

  /** The netlist with one change of this kind; nothing if it has no place for one. */
  public Optional<String> apply(String netlist, SplittableRandom random) {
    return this == SWAPPED_PINS ? swapPins(netlist, random) : flipBit(netlist, random);
  }

  private Stream<MatchResult> instances(String netlist) {
    return INSTANCE.matcher(netlist).results().filter(instance -> instance.group(1).matches(types));
  }

  private Optional<String> flipBit(String netlist, SplittableRandom random) {
    List<MatchResult> numbers =
        instances(netlist)
            .filter(instance -> instance.group(2) != null)
            .flatMap(
                instance ->
                    NUMBER.matcher(netlist).region(instance.start(2), instance.end(2)).results())
            .filter(number -> number.group(1).matches(parameters))
            .toList();
    return pick(numbers, random)
        .map(
            number -> {
              int radix = number.group(3) == null ? 10 : number.group(3).equals("b") ? 2 : 16;
              int width = number.group(2) == null ? 1 : Integer.parseInt(number.group(2));
              String flipped =
                  new BigInteger(number.group(4), radix)
                      .flipBit(random.nextInt(width))
                      .toString(radix);
              return netlist.substring(0, number.start(4))
                  + flipped
                  + netlist.substring(number.end(4));
            });
  }

  private Optional<String> swapPins(String netlist, SplittableRandom random) {
    List<List<MatchResult>> pairs = new ArrayList<>();
    for (MatchResult instance : instances(netlist).toList()) {
      List<MatchResult> pins =
          PIN.matcher(netlist)
              .region(instance.start(3), instance.end(3))
              .results()
              .filter(
                  pin ->
                      !OUTPUT.matcher(pin.group(1)).matches()
                          && !pin.group(2).matches("([2-9]|\\d\\d+)'.*"))
              .toList();
      for (int second = 1; second < pins.size(); second++) {
        MatchResult first = pins.get(random.nextInt(second));
        if (!first.group(2).equals(pins.get(second).group(2))) {
          pairs.add(List.of(first, pins.get(second)));
        }
      }
    }
    return pick(pairs, random)
        .map(
            pair -> {
              MatchResult a = pair.getFirst();
              MatchResult b = pair.getLast();
              return netlist.substring(0, a.start(2))
                  + b.group(2)
                  + netlist.substring(a.end(2), b.start(2))
                  + a.group(2)
                  + netlist.substring(b.end(2));
            });
  }

  private static <T> Optional<T> pick(List<T> choices, SplittableRandom random) {
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(choices.get(random.nextInt(choices.size())));
  }
}
