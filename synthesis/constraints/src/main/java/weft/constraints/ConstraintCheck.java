package weft.constraints;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.constraints.objects.ModuleHeaders;
import weft.constraints.objects.ObjectNames;
import weft.netlist.Port;
import weft.timing.TimedClock;

/** Constraints as they were checked against a design that is not mapped, for an editor. */
public record ConstraintCheck(
    ReadConstraints read, ModuleHeaders headers, List<TimedClock> clocks) {
  /**
   * What a constraint can name.
   *
   * @param name with its prefix
   * @param kind port, register, instance, pin, net, clock or module
   */
  public record Candidate(String name, String kind) {}

  /** Everything that can be named. A bus is there once, as a pattern for all its bits. */
  public List<Candidate> candidates() {
    Catalogue catalogue = new Catalogue(read.netlist(), headers, cell -> "unnamed_" + cell);
    ObjectNames names = new ObjectNames(catalogue);
    Set<Candidate> candidates = new LinkedHashSet<>();
    for (Kind kind : List.of(Kind.PORT, Kind.INSTANCE, Kind.NET, Kind.PIN, Kind.MODULE)) {
      for (DesignObject object : catalogue.all(kind)) {
        String name = names.prefixed(object).replaceFirst("\\[\\d+](?=(\\.\\w+)?$)", "[*]");
        boolean isRegister = object instanceof DesignObject.RegisterBit;
        candidates.add(new Candidate(name, isRegister ? "register" : kind.noun()));
      }
    }
    for (TimedClock clock : clocks) {
      if (clock.type() != TimedClock.Type.SYSTEM) {
        candidates.add(new Candidate(Kind.CLOCK.prefix() + clock.shortName(), Kind.CLOCK.noun()));
      }
    }
    return new ArrayList<>(candidates);
  }

  /** Whether a port is the source of a clock that no constraint declares. */
  public boolean isInferredClock(Port port) {
    return clocks.stream()
        .filter(clock -> clock.type() == TimedClock.Type.INFERRED)
        .anyMatch(clock -> clock.shortName().equals(port.name()));
  }
}
