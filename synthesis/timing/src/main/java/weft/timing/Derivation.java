package weft.timing;

import java.util.List;

/** How the waveform of a generated or derived clock follows from its master's. */
public sealed interface Derivation {
  Waveform apply(Waveform master);

  /**
   * The master's period times {@code divide} over {@code multiply}.
   *
   * @param duty the fraction of the period spent high, or 0 for the usual one
   * @param phase the lag, as a fraction of the new period
   */
  record Ratio(int multiply, int divide, double duty, double phase) implements Derivation {
    @Override
    public Waveform apply(Waveform master) {
      double period = master.period() * divide / multiply;
      double usualDuty = divide == 1 ? (master.fall() - master.rise()) / master.period() : 0.5;
      double rise = master.rise() + phase * period;
      return new Waveform(period, rise, rise + period * (duty > 0 ? duty : usualDuty));
    }
  }

  /** Rises, falls and rises again at three edges of the master, which count from 1. */
  record AtEdges(List<Integer> edges, List<Long> shifts) implements Derivation {
    @Override
    public Waveform apply(Waveform master) {
      double rise = time(master, 0);
      return new Waveform(time(master, 2) - rise, rise, time(master, 1));
    }

    private double time(Waveform master, int position) {
      int edge = edges.get(position) - 1;
      int wholeCycles = edge / 2;
      return master.edge(edge % 2 == 0) + wholeCycles * master.period() + shifts.get(position);
    }
  }

  /** Another derivation with its edges swapped. */
  record Inverted(Derivation upright) implements Derivation {
    @Override
    public Waveform apply(Waveform master) {
      Waveform waveform = upright.apply(master);
      return new Waveform(waveform.period(), waveform.fall(), waveform.rise() + waveform.period());
    }
  }
}
