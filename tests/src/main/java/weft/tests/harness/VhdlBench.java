package weft.tests.harness;

import java.nio.file.Path;
import java.util.StringJoiner;
import weft.netlist.Direction;

/**
 * The VHDL form of a test bench, which plays the same steps. A port of one bit must be a {@code
 * std_logic}, and any other a {@code std_logic_vector}.
 */
record VhdlBench(TestBench bench) {
  /** Writes the entity beside the Verilog bench's stimulus, and returns its file. */
  Path write(Path folder) {
    return Tools.write(folder.resolve(bench.name() + ".vhd"), text());
  }

  private static String part(String vector, int offset, int width) {
    return vector + "(" + (width == 1 ? "" : (offset + width - 1) + " downto ") + offset + ")";
  }

  private String text() {
    StringJoiner pins = new StringJoiner(",\n    ");
    StringBuilder pads = new StringBuilder();
    int inputs = 0;
    int outputs = 0;
    for (Port port : bench.ports()) {
      pins.add(
          port.direction().drives()
              ? part("response", outputs, port.width())
              : part("stimulus", inputs, port.width()));
      for (int bit = 0; port.direction() == Direction.INOUT && bit < port.width(); bit++) {
        pads.append(
            "  response(%d) <= 'H' when stimulus(%d) else 'L';\n"
                .formatted(outputs + bit, inputs + bit));
      }
      inputs += port.direction().reads() ? port.width() : 0;
      outputs += port.direction().drives() ? port.width() : 0;
    }
    return """
      library ieee;
      use ieee.std_logic_1164.all;
      use std.textio.all;

      entity %1$s is end;

      architecture playing of %1$s is
        signal stimulus : std_logic_vector(%2$d downto 0);
        signal response : std_logic_vector(%3$d downto 0);
      begin
        inner : entity work.%4$s port map (
          %5$s);
      %6$s
        process
          file steps : text open read_mode is "%1$s.steps";
          variable step, printed : line;
          variable inputs : std_logic_vector(stimulus'range);
        begin
          while not endfile(steps) loop
            readline(steps, step);
            for i in inputs'range loop
              inputs(i) := '1' when step(step'right - i) = '1' else
                           '0' when step(step'right - i) = '0' else 'X';
            end loop;
            stimulus <= inputs;
            wait for 10 ns;
            write(printed, "%1$s " & to_string(to_x01z(response)));
            writeline(output, printed);
          end loop;
          wait;
        end process;
      end;
      """
        .formatted(bench.name(), inputs, outputs - 1, bench.top(), pins, pads);
  }
}
