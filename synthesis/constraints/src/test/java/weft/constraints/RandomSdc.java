package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Random standard SDC for a {@link RandomCircuit}. It avoids the two places where Weft's rules
 * differ on purpose: exceptions of one kind name either only clocks or only objects, and clock
 * groups never meet a max delay.
 */
final class RandomSdc {
  private static final List<Integer> PERIODS = List.of(4, 6, 8, 10, 12, 15, 20, 30);
  private static final List<String> CLOCKS = List.of("c0", "c1", "c2", "slow", "outside");

  private final Random random;
  private final RandomCircuit circuit;
  private final StringBuilder out = new StringBuilder();

  private RandomSdc(Random random, RandomCircuit circuit) {
    this.random = random;
    this.circuit = circuit;
  }

  static String write(Random random, RandomCircuit circuit) {
    RandomSdc sdc = new RandomSdc(random, circuit);
    sdc.clocks();
    sdc.clockRules();
    boolean hasGroups = random.nextInt(3) == 0;
    sdc.portDelays(hasGroups);
    sdc.exceptions(_ -> "set_false_path");
    // OpenSTA takes the fewer cycles as the tighter, whichever clock they are of.
    String counted = sdc.pick(List.of("", " -start", " -end"));
    sdc.exceptions(left -> "set_multicycle_path " + (left + 1) + counted);
    if (hasGroups) {
      sdc.line(
          "set_clock_groups -asynchronous -group {c0 slow} %s",
          sdc.pick(List.of("", "-group {c1}", "-group {c1} -group {c2 outside}")));
    } else {
      sdc.exceptions(left -> "set_max_delay " + (8 * left - random.nextInt(6)));
    }
    return sdc.out.toString();
  }

  private void clocks() {
    for (int port = 0; port < RandomCircuit.CLOCK_PORTS; port++) {
      int period = pick(PERIODS);
      int rise = port == 0 ? 0 : random.nextInt(period / 2);
      int fall = port == 0 ? period / 2 : rise + 1 + random.nextInt(period / 2);
      line(
          "create_clock -name c%d -period %d -waveform {%d %d} [get_ports ck%d]",
          port, period, rise, fall, port);
    }
    line("create_clock -name outside -period %d", pick(PERIODS));
    String shape =
        pick(
            List.of(
                "-divide_by 2",
                "-divide_by 4",
                "-edges {1 3 7}",
                "-edges {3 5 9}",
                "-divide_by 2 -invert"));
    line(
        "create_generated_clock -name slow -source [get_ports ck0] %s [get_pins divider/Q]", shape);
  }

  private void clockRules() {
    for (String clock : CLOCKS) {
      if (random.nextInt(3) == 0) {
        line(
            "set_clock_uncertainty %s %s [get_clocks %s]",
            pick(List.of("", "-setup", "-hold")), time(), clock);
      }
      if (random.nextInt(3) == 0 && !clock.equals("c0")) {
        line(
            "set_clock_latency %s %s [get_clocks %s]", pick(List.of("", "-source")), time(), clock);
      }
    }
    if (random.nextBoolean()) {
      line("set_clock_uncertainty -from %s -to %s %s", clock(), clock(), time());
    }
  }

  /** OpenSTA leaves the latency and uncertainty of an output's clock out of a max delay. */
  private void portDelays(boolean outputsTakeAnyClock) {
    line("create_clock -name exact -period %d", pick(PERIODS));
    for (int port = 0; port < RandomCircuit.PORTS; port++) {
      for (String side : List.of("in", "out")) {
        for (int count = random.nextInt(1, 3); count > 0; count--) {
          String flags =
              pick(List.of("", " -clock_fall")) + pick(List.of("", " -max")) + " -add_delay";
          boolean isExact = side.equals("out") && !outputsTakeAnyClock;
          String clock = isExact ? "exact" : CLOCKS.get((port + count) % CLOCKS.size());
          line(
              "set_%sput_delay %s -clock %s%s [get_ports %s%d]",
              side, time(), clock, flags, side, port);
        }
      }
    }
  }

  /** Values fall with the count that is left, as OpenSTA lets a repeat replace a tighter one. */
  private void exceptions(IntFunction<String> command) {
    boolean onClocks = random.nextInt(3) == 0;
    for (int count = random.nextInt(5); count > 0; count--) {
      List<String> options = new ArrayList<>();
      while (options.isEmpty()) {
        if (random.nextBoolean()) {
          options.add(
              onClocks
                  ? pick(List.of("-from ", "-rise_from ", "-fall_from ")) + clock()
                  : "-from " + ends("in"));
        }
        for (int lists = onClocks ? 0 : random.nextInt(-2, 3); lists > 0; lists--) {
          options.add("-through [get_pins {" + several(() -> pick(circuit.gatePins())) + "}]");
        }
        if (random.nextBoolean()) {
          options.add(
              onClocks
                  ? pick(List.of("-to ", "-rise_to ", "-fall_to ")) + clock()
                  : "-to " + ends("out"));
        }
      }
      line("%s %s", command.apply(count), String.join(" ", options));
    }
  }

  private String ends(String side) {
    return random.nextInt(4) == 0
        ? "[get_ports {" + several(() -> side + random.nextInt(RandomCircuit.PORTS)) + "}]"
        : "[get_cells {" + several(() -> "r" + random.nextInt(RandomCircuit.REGISTERS)) + "}]";
  }

  private String several(Supplier<String> name) {
    List<String> names = new ArrayList<>();
    for (int count = random.nextInt(1, 6); count > 0; count--) {
      names.add(name.get());
    }
    return String.join(" ", names);
  }

  private String clock() {
    return "[get_clocks " + pick(CLOCKS) + "]";
  }

  private String time() {
    return String.format(Locale.ROOT, "%.3f", random.nextInt(2000) / 1000.0);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void line(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
