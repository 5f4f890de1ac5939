package weft.tests.harness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import weft.base.Bits;
import weft.netlist.sim.RandomValues;

/**
 * Random input values, step by step, in which nothing races.
 *
 * <p>A step changes the data, or one control, or one clock. Ports are told apart by name: a clock
 * has {@code clk} or {@code clock} in it; a control has {@code rst} or {@code reset} in it or
 * starts with {@code aset}, {@code aload} or {@code gate}. Controls come as rare pulses, one at a
 * time, and are active low if named like {@code rst_n}, {@code resetn} or {@code nreset}.
 */
final class Stimulus {
  private static final long SEED = 1;
  private static final int CYCLES_PER_PULSE = 8;
  private static final Pattern CLOCK = Pattern.compile("clk|clock");
  private static final Pattern CONTROL = Pattern.compile("(?<!fi|bu)rst|reset|^(aset|aload|gate)");
  private static final Pattern ACTIVE_LOW = Pattern.compile("^n|_ni?$|(rst|reset)n$");

  private final SplittableRandom random;
  private final List<Port> clocks = new ArrayList<>();
  private final List<Port> controls = new ArrayList<>();
  private final List<Port> data = new ArrayList<>();
  private final Map<String, Bits> present = new LinkedHashMap<>();
  private final List<Map<String, Bits>> steps = new ArrayList<>();
  private final int firstCompared;

  Stimulus(List<Port> ports, Trial trial) {
    random = new SplittableRandom(SEED);
    for (Port port : ports) {
      if (port.direction().reads()) {
        present.put(port.name(), Bits.unknown(port.width()));
        (isNamed(port, CLOCK) ? clocks : isNamed(port, CONTROL) ? controls : data).add(port);
      }
    }
    start(trial.resetCycles());
    firstCompared = trial.resetCycles() == 0 ? 0 : steps.size();
    for (int cycle = 0; cycle < trial.cycles(); cycle++) {
      cycle();
    }
  }

  /** The value of each input at each step, in port order. Clocks are X in the first step. */
  List<Map<String, Bits>> steps() {
    return steps;
  }

  int firstCompared() {
    return firstCompared;
  }

  private static boolean isNamed(Port port, Pattern pattern) {
    return port.width() == 1 && pattern.matcher(port.name().toLowerCase(Locale.ROOT)).find();
  }

  /** Leaving X is an edge for any clock, so the clocks wait until all else is steady. */
  private void start(int resetCycles) {
    controls.forEach(control -> activate(control, false));
    changeData();
    if (resetCycles > 0) {
      controls.forEach(control -> activate(control, true));
      record();
    }
    setAllClocks(0);
    for (int cycle = 0; cycle < resetCycles; cycle++) {
      setAllClocks(1);
      setAllClocks(0);
    }
    // Sources usually list the control of highest priority first, and it must be the last to go.
    for (Port control : controls.reversed()) {
      activate(control, false);
      record();
    }
  }

  private void cycle() {
    changeData();
    if (controls.isEmpty() || random.nextInt(CYCLES_PER_PULSE) != 0) {
      tickClocks();
      return;
    }
    Port control = controls.get(random.nextInt(controls.size()));
    activate(control, true);
    record();
    if (random.nextInt(4) != 0) {
      tickClocks();
    }
    activate(control, false);
    record();
  }

  private void changeData() {
    for (Port port : data) {
      if (steps.isEmpty() || random.nextInt(5) != 0) {
        present.put(port.name(), RandomValues.of(random, port.width()).toBits());
      }
    }
    record();
  }

  private void tickClocks() {
    for (Port clock : clocks) {
      if (clocks.size() == 1 || random.nextInt(4) != 0) {
        for (int level = 1; level >= 0; level--) {
          present.put(clock.name(), Bits.of(1, level));
          record();
        }
      }
    }
  }

  private void setAllClocks(int level) {
    clocks.forEach(clock -> present.put(clock.name(), Bits.of(1, level)));
    record();
  }

  private void activate(Port control, boolean active) {
    present.put(control.name(), Bits.of(1, active == isNamed(control, ACTIVE_LOW) ? 0 : 1));
  }

  private void record() {
    steps.add(new LinkedHashMap<>(present));
  }
}
