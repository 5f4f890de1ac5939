package weft.device;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Through;

/**
 * Works out the arcs of a primitive from its data path: inputs that join, pass delays, and stop at
 * whichever of its registers are in use.
 */
public final class PipelineArcs {
  private static final int NO_REGISTER = -1;

  private final List<Through> throughs = new ArrayList<>();
  private final List<Clocked> launches = new ArrayList<>();
  private final List<Clocked> setups = new ArrayList<>();
  private final String clock;
  private final boolean rising;
  private final int clockToOutput;
  private final int setup;

  /** Takes the times of each register inside, and of its enable and reset. */
  public PipelineArcs(String clock, boolean rising, int clockToOutput, int setup) {
    this.clock = clock;
    this.rising = rising;
    this.clockToOutput = clockToOutput;
    this.setup = setup;
  }

  /** The paths that reach one point of the data path, with their delays so far. */
  public final class Paths {
    private final Map<String, Integer> fromPins;
    private final int fromClock;

    private Paths(Map<String, Integer> fromPins, int fromClock) {
      this.fromPins = fromPins;
      this.fromClock = fromClock;
    }

    public Paths and(Paths others) {
      Map<String, Integer> both = new LinkedHashMap<>(fromPins);
      others.fromPins.forEach((pin, delay) -> both.merge(pin, delay, Math::max));
      return new Paths(both, Math.max(fromClock, others.fromClock));
    }

    public Paths delayed(int delay) {
      Map<String, Integer> later = new LinkedHashMap<>(fromPins);
      later.replaceAll((_, before) -> before + delay);
      return new Paths(later, fromClock == NO_REGISTER ? NO_REGISTER : fromClock + delay);
    }

    /** The paths after a register with some control pins, or these paths if it is bypassed. */
    public Paths registered(boolean isUsed, String... controls) {
      if (!isUsed) {
        return this;
      }
      and(from(List.of(controls)))
          .fromPins
          .forEach((pin, delay) -> setups.add(new Clocked(pin, clock, rising, delay + setup)));
      return new Paths(Map.of(), clockToOutput);
    }

    public void end(List<String> outputs) {
      for (String output : outputs) {
        fromPins.forEach(
            (pin, delay) -> throughs.add(new Through(pin, output, delay, CellTiming.Sense.EITHER)));
        if (fromClock != NO_REGISTER) {
          launches.add(new Clocked(output, clock, rising, fromClock));
        }
      }
    }

    public void end(String... outputs) {
      end(List.of(outputs));
    }
  }

  public Paths from(List<String> pins) {
    Map<String, Integer> delays = new LinkedHashMap<>();
    pins.forEach(pin -> delays.put(pin, 0));
    return new Paths(delays, NO_REGISTER);
  }

  public Paths from(String... pins) {
    return from(List.of(pins));
  }

  public CellTiming timing() {
    return new CellTiming(throughs, launches, setups);
  }
}
