package weft.lint.script;

import java.util.Locale;
import weft.netlist.Origin;
import weft.netlist.Signal;

/**
 * A cell, net or port that a rule can hold a handle of.
 *
 * @param origin its name within its unit, and where a finding at it stands
 * @param inputs the nets that it reads; for a net, its own
 * @param outputs the nets that it drives; for a net, its own
 */
record Thing(Kind kind, Origin origin, int width, Signal inputs, Signal outputs) {
  /** What a thing is. */
  enum Kind {
    FF,
    LATCH,
    RAM,
    LOGIC,
    BLACKBOX,
    NET,
    PORT;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
