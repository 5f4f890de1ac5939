package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import weft.base.Bits;
import weft.netlist.Direction;

/** A Verilog module that plays a stimulus to a design and prints its outputs after each step. */
record TestBench(String top, List<Port> ports, Stimulus stimulus) {
  String name() {
    return "bench_" + top;
  }

  /** The ports that are printed, the first in the lowest bits. */
  List<Port> observed() {
    return ports.stream().filter(port -> port.direction().drives()).toList();
  }

  /** Writes the bench for a design in some language, and returns its file. */
  Path write(Path folder, Language language) {
    return language == Language.VHDL
        ? new VhdlBench(this).write(folder)
        : Tools.write(folder.resolve(name() + ".v"), text());
  }

  void writeStimulus(Path folder) {
    StringBuilder lines = new StringBuilder();
    for (Map<String, Bits> step : stimulus.steps()) {
      // The spare top bit lets a design have no inputs.
      lines.append('0');
      List.copyOf(step.values()).reversed().forEach(lines::append);
      lines.append('\n');
    }
    Tools.write(folder.resolve(name() + ".steps"), lines);
  }

  private String text() {
    StringJoiner pins = new StringJoiner(",\n    ", "  " + top + " inner (\n    ", ");");
    StringBuilder pads = new StringBuilder();
    int inputs = 0;
    int outputs = 0;
    for (Port port : ports) {
      String from = "stimulus[" + inputs + " +: " + port.width() + "]";
      String to = "response[" + outputs + " +: " + port.width() + "]";
      String net = port.direction().drives() ? to : from;
      if (port.direction() == Direction.INOUT) {
        net = "pad" + inputs;
        pads.append("  wire [%d:0] %s;\n".formatted(port.width() - 1, net));
        pads.append("  assign (weak0, weak1) %s = %s;\n".formatted(net, from));
        pads.append("  assign %s = %s;\n".formatted(to, net));
      }
      pins.add(".\\" + port.name() + " (" + net + ")");
      inputs += port.direction().reads() ? port.width() : 0;
      outputs += port.direction().drives() ? port.width() : 0;
    }
    int last = stimulus.steps().size() - 1;
    return """
      `timescale 1ns / 1ps
      module %1$s;
        reg [%2$d:0] steps [0:%3$d];
        reg [%2$d:0] stimulus;
        wire [%4$d:0] response;
        integer step;
      %5$s
        initial begin
          $readmemb("%1$s.steps", steps);
          #1;
          for (step = 0; step <= %3$d; step = step + 1) begin
            stimulus = steps[step];
            #10 $display("%1$s %%b", response);
          end
        end
      endmodule
      """
        .formatted(name(), inputs, last, outputs - 1, pads + pins.toString());
  }

  /** This bench's responses, out of what a simulation of several printed. */
  List<Bits> responses(List<String> printed) {
    String prefix = name() + " ";
    List<Bits> responses = new ArrayList<>();
    for (String line : printed) {
      if (line.startsWith(prefix)) {
        responses.add(Bits.parse(line.substring(prefix.length()).toLowerCase(Locale.ROOT)));
      }
    }
    if (responses.size() != stimulus.steps().size()) {
      throw new Tools.Failure("the simulation of " + top + " stopped at step " + responses.size());
    }
    return responses;
  }
}
