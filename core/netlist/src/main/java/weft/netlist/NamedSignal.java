package weft.netlist;

/**
 * A net or variable of the source, named by its origin. A name keeps no logic alive: bits that
 * optimisation has removed or changed read X.
 */
public record NamedSignal(Origin origin, Range range, Signal signal) {
  public NamedSignal withOrigin(Origin changed) {
    return new NamedSignal(changed, range, signal);
  }

  public NamedSignal withSignal(Signal changed) {
    return new NamedSignal(origin, range, changed);
  }
}
