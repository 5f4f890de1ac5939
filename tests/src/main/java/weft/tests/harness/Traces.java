package weft.tests.harness;

import java.nio.file.Path;
import java.util.List;
import weft.base.Bits;
import weft.tests.harness.Outcome.Verdict;

/** What a source and its netlist answered at each step of one test bench. */
record Traces(TestBench bench, List<Bits> source, List<Bits> netlist) {
  private static final int STEPS_SHOWN = 4;

  Outcome compare(Path folder) {
    long sampled = 0;
    long known = 0;
    int changes = 0;
    for (int step = bench.stimulus().firstCompared(); step < source.size(); step++) {
      Bits expected = source.get(step);
      changes += step > 0 && !expected.equals(source.get(step - 1)) ? 1 : 0;
      sampled += expected.width();
      for (int bit = 0; bit < expected.width(); bit++) {
        if (expected.get(bit) != Bits.Bit.X) {
          known++;
          if (expected.get(bit) != netlist.get(step).get(bit)) {
            return Outcome.failure(Verdict.MISMATCH, describe(step, bit), folder);
          }
        }
      }
    }
    return new Outcome(Verdict.MATCH, "", (double) known / sampled, changes, folder);
  }

  /** The steps up to a difference, with the inputs and the port that differs. */
  private String describe(int last, int bit) {
    int offset = 0;
    int index = 0;
    List<Port> ports = bench.observed();
    while (offset + ports.get(index).width() <= bit) {
      offset += ports.get(index++).width();
    }
    Port port = ports.get(index);
    StringBuilder out = new StringBuilder(port.name() + " differs at step " + last + "\n");
    for (int step = Math.max(0, last + 1 - STEPS_SHOWN); step <= last; step++) {
      out.append("  source ").append(source.get(step).slice(offset, port.width()));
      out.append(", netlist ").append(netlist.get(step).slice(offset, port.width()));
      out.append(" for ").append(bench.stimulus().steps().get(step)).append('\n');
    }
    return out.toString();
  }
}
