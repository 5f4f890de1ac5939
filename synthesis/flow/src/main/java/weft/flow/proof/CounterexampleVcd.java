package weft.flow.proof;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import weft.base.Bits;
import weft.formats.VerilogText;
import weft.prove.refute.Counterexample;

/**
 * Writes a counterexample as waves, the source's beside the netlist's, at the times of its bench.
 */
public final class CounterexampleVcd {
  private record Wave(
      String code, String path, Function<Counterexample.Sample, Map<String, Bits>> side) {}

  private final Counterexample run;
  private final Writer out;
  private final List<Wave> waves = new ArrayList<>();

  private CounterexampleVcd(Counterexample run, Writer out) {
    this.run = run;
    this.out = out;
  }

  public static void write(Counterexample run, Writer out) throws IOException {
    CounterexampleVcd file = new CounterexampleVcd(run, out);
    out.write("$version Written by Weft $end\n$timescale 1ns $end\n");
    file.declare("source", Counterexample.Sample::expected);
    file.declare("netlist", Counterexample.Sample::found);
    out.write("$enddefinitions $end\n");
    file.writeChanges();
  }

  private void declare(String scope, Function<Counterexample.Sample, Map<String, Bits>> outputs)
      throws IOException {
    out.write("$scope module " + scope + " $end\n");
    for (Counterexample.Terminal terminal : run.terminals()) {
      Wave wave =
          new Wave(
              "w" + waves.size(),
              terminal.path(),
              terminal.direction().drives() ? outputs : Counterexample.Sample::applied);
      waves.add(wave);
      String name = terminal.path().replaceAll("[^!-#%-~]", "_");
      out.write(
          "$var wire "
              + terminal.range().width()
              + " "
              + wave.code()
              + " "
              + name
              + " "
              + VerilogText.range(terminal.range())
              + "$end\n");
    }
    out.write("$upscope $end\n");
  }

  private void writeChanges() throws IOException {
    Map<String, Bits> shown = new HashMap<>();
    long time = 0;
    for (Counterexample.Sample sample : run.samples()) {
      out.write("#" + time + "\n");
      for (Wave wave : waves) {
        Bits value = Objects.requireNonNull(wave.side().apply(sample).get(wave.path()));
        if (!value.equals(shown.put(wave.code(), value))) {
          out.write(
              (value.width() == 1 ? value.toString() : "b" + value + " ") + wave.code() + "\n");
        }
      }
      time += CounterexampleBench.STEP_NS;
    }
    out.write("#" + time + "\n");
  }
}
