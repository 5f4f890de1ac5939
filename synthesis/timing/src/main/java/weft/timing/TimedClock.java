package weft.timing;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A clock as the analysis sees it.
 *
 * @param shortName the bare port name of a clock inferred on a port; otherwise the name
 * @param hasGoal false if the period is only a stand-in, because the user asked for none
 * @param parent how the clock follows from its master, if it has one
 * @param sources the vertices that it starts at
 */
public record TimedClock(
    String name,
    String shortName,
    Type type,
    Waveform waveform,
    boolean hasGoal,
    String group,
    ClockDefinition.@Nullable Generated parent,
    IntList sources) {

  /** Where a clock comes from. */
  public enum Type {
    DECLARED,
    GENERATED,
    DERIVED,
    INFERRED,
    SYSTEM
  }

  /** A clock with no master. */
  static TimedClock root(String name, Type type, Waveform waveform, String group, IntList sources) {
    return new TimedClock(name, name, type, waveform, true, group, null, sources);
  }

  /** A clock that follows this one. */
  TimedClock child(String childName, Type childType, Derivation derivation, IntList at) {
    var link = new ClockDefinition.Generated(name, derivation);
    Waveform derived = derivation.apply(waveform);
    return new TimedClock(childName, childName, childType, derived, hasGoal, group, link, at);
  }

  TimedClock withWaveform(Waveform changed) {
    return new TimedClock(name, shortName, type, changed, hasGoal, group, parent, sources);
  }

  public double period() {
    return waveform.period();
  }
}
