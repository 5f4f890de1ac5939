package weft.flow.proof;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import weft.base.Bits;
import weft.base.SourceFile;
import weft.device.Target;
import weft.formats.VerilogText;
import weft.netlist.Direction;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.netlist.Value;
import weft.prove.refute.Counterexample;

/**
 * Writes a Verilog bench that plays a counterexample to one module, and checks the bit that differs
 * against the source's value. So it fails with the netlist, and passes with a source in Verilog.
 */
public final class CounterexampleBench {
  static final int STEP_NS = 10;

  private final Counterexample run;
  private final ReadNetlist netlist;
  private final Writer out;
  private final Set<String> ports = new HashSet<>();
  private final String instance;

  private CounterexampleBench(Counterexample run, ReadNetlist netlist, Writer out) {
    this.run = run;
    this.netlist = netlist;
    this.out = out;
    run.terminals().forEach(terminal -> ports.add(terminal.path()));
    instance = free("dut");
  }

  public static void write(Counterexample run, ReadNetlist netlist, Writer out) throws IOException {
    CounterexampleBench bench = new CounterexampleBench(run, netlist, out);
    out.write(
        "// Written by Weft. Compile it with the netlist and the models of its primitives.\n");
    out.write(
        "`timescale 1ns / 1ps\nmodule " + identifier(netlist.module() + "_counterexample") + ";\n");
    bench.writeDeclarations();
    out.write(
        "\n  initial begin\n    // By now every process waits, and so sees a reset that is active from the start.\n    #0.1;\n");
    bench.writeStimulus();
    bench.writeCheck();
    out.write("    $finish;\n  end\nendmodule\n");
  }

  /** The models that a bench needs. */
  public static void writeModels(Target target, Writer out) throws IOException {
    out.write("// Written by Weft\n");
    for (SourceFile models : target.models()) {
      out.write(models.text());
    }
  }

  private void writeDeclarations() throws IOException {
    for (Counterexample.Terminal port : run.terminals()) {
      String range = VerilogText.range(port.range());
      if (port.box() == null && port.direction().reads()) {
        out.write(
            "  reg "
                + range
                + driver(port)
                + (run.clocks().contains(port.name()) ? " = 0" : "")
                + ";\n");
      }
      if (port.box() == null && port.direction().drives()) {
        out.write(
            "  wire "
                + range
                + identifier(port.name())
                + (port.direction().reads() ? " = " + driver(port) : "")
                + ";\n");
      }
    }
    StringJoiner pins = new StringJoiner(",\n      ", " (\n      ", "\n  );\n");
    netlist
        .connections()
        .forEach((port, wire) -> pins.add("." + identifier(port) + "(" + wire + ")"));
    out.write("\n  " + identifier(netlist.module()) + " " + instance + pins);
  }

  /** Inouts follow the other inputs, since who drives them may change with those. */
  private void writeStimulus() throws IOException {
    Map<String, Bits> applied = new HashMap<>();
    int cycle = -1;
    for (Counterexample.Sample sample : run.samples()) {
      if (sample.cycle() != cycle) {
        cycle = sample.cycle();
        out.write("    // cycle " + cycle + "\n");
      }
      String inputs = changes(sample, Direction.INPUT, applied);
      String inouts = changes(sample, Direction.INOUT, applied);
      out.write(
          "    "
              + inputs
              + (inouts.isEmpty() ? "#" + STEP_NS : "#1 " + inouts + "#" + (STEP_NS - 1))
              + ";\n");
    }
  }

  private String changes(
      Counterexample.Sample sample, Direction direction, Map<String, Bits> applied) {
    StringBuilder text = new StringBuilder();
    for (Counterexample.Terminal terminal : run.terminals()) {
      Bits value = sample.applied().get(terminal.path());
      if (terminal.direction() == direction
          && value != null
          && !value.equals(applied.put(terminal.path(), value))) {
        text.append(terminal.box() == null ? driver(terminal) : "force " + wire(terminal));
        text.append(" = ").append(VerilogText.value(Value.of(value))).append("; ");
      }
    }
    return text.toString();
  }

  private void writeCheck() throws IOException {
    String wire = wire(run.output());
    String bit =
        run.output().box() == null
            ? run.output().range().bitName(wire, run.bit())
            : "((" + wire + " >> " + run.bit() + ") & 1'b1)";
    String name = VerilogText.value(Value.of(run.bitName()));
    out.write("    if (" + bit + " !== 1'b" + run.expected() + ")\n");
    out.write(
        "      $display(\"FAIL: mismatch in cycle "
            + run.cycle()
            + ": %0s is %0b, where the source gives "
            + run.expected()
            + "\", "
            + name
            + ", "
            + bit
            + ");\n");
    out.write("    else $display(\"PASS\");\n");
  }

  private String driver(Counterexample.Terminal port) {
    return port.direction() == Direction.INOUT
        ? free(port.name() + "_outside")
        : identifier(port.name());
  }

  private String wire(Counterexample.Terminal terminal) {
    Origin box = terminal.box();
    if (box == null) {
      return identifier(terminal.name());
    }
    List<String> path =
        new ArrayList<>(List.of(identifier(terminal.name()), identifier(box.name())));
    for (Scope level = box.scope();
        level != null && level.parent() != null;
        level = level.parent()) {
      path.add(identifier(level.name()));
    }
    return instance + "." + String.join(".", path.reversed());
  }

  private String free(String name) {
    return ports.contains(name) ? free(name + "_") : identifier(name);
  }

  private static String identifier(String name) {
    return VerilogText.identifier(name);
  }
}
