package weft.timing;

import java.util.List;

/**
 * Everything that the user has said about timing, with every name and pattern resolved. Objects are
 * held by name, so the same constraints apply to the netlist at every stage of synthesis.
 *
 * @param globalPeriod the goal of clocks that no constraint declares, or 0 if they have none
 * @param timesBarePorts a port with no delay is timed against the clocks of the registers it meets
 * @param portDelays only those that no other hides
 * @param exceptions in file order
 */
public record Constraints(
    double globalPeriod,
    boolean timesBarePorts,
    List<ClockDefinition> clocks,
    List<ClockRule> clockRules,
    List<PortDelay> portDelays,
    List<RegisterDelay> registerDelays,
    List<PathException> exceptions) {

  public static Constraints none() {
    return ofFrequency(0);
  }

  /** One goal in MHz for every clock; 0 is no goal. */
  public static Constraints ofFrequency(double megahertz) {
    double period = megahertz > 0 ? 1e6 / megahertz : 0;
    return new Constraints(period, false, List.of(), List.of(), List.of(), List.of(), List.of());
  }

  /** The same, with ports that have no delay timed too. */
  public Constraints timingBarePorts() {
    return new Constraints(
        globalPeriod, true, clocks, clockRules, portDelays, registerDelays, exceptions);
  }

  /** Whether the user has asked for any speed at all. */
  public boolean hasGoal() {
    return globalPeriod > 0 || !clocks.isEmpty();
  }
}
