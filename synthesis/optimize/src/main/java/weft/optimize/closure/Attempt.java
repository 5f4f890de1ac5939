package weft.optimize.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import weft.netlist.Derivation;
import weft.netlist.Netlist;

/** A netlist before mapping, what it was mapped to, and how late that is. */
final class Attempt {
  private final Netlist source;
  private final Netlist mapped;
  private final Lateness lateness;
  private final List<Derivation> steps = new ArrayList<>();

  /** Takes a traced source. */
  Attempt(Netlist source, Netlist mapped, Lateness lateness) {
    this.source = source;
    this.mapped = mapped;
    this.lateness = lateness;
    for (Netlist later = mapped; later != source; later = steps.getFirst().source()) {
      steps.addFirst(Objects.requireNonNull(later.derivation(), "a step of mapping left no trace"));
    }
  }

  Netlist source() {
    return source;
  }

  Netlist mapped() {
    return mapped;
  }

  Lateness lateness() {
    return lateness;
  }

  /** The mapped net that took the place of a source net; X if it went into a LUT. */
  int image(int sourceNet) {
    int net = sourceNet;
    for (Derivation step : steps) {
      net = step.images()[net];
    }
    return net;
  }
}
