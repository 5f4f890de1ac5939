package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Trial;

/**
 * Compares the netlists of VHDL's constructs with GHDL's simulation of their source. Each design is
 * a line {@code -- design NAME} and the inside of an architecture for the entity below.
 */
class ConstructsTest {
  private static final List<String> FILES = List.of("clocks", "integers", "statements", "memories");
  private static final int CYCLES = 200;

  private static final String DESIGN =
      """
      library ieee;
      use ieee.std_logic_1164.all;
      use ieee.numeric_std.all;
      entity %1$s is
        port (clk, clk2, rst, aset : in std_logic;
              a, b : in std_logic_vector(7 downto 0);
              y : out std_logic_vector(31 downto 0) := (others => '0'));
      end;
      architecture rtl of %1$s is
      %2$s
      end;
      """;

  @Test
  void netlistsSimulateLikeTheirSources(@TempDir Path folder) {
    List<Trial> trials = new ArrayList<>();
    for (String file : FILES) {
      String[] designs = Resources.text("constructs/" + file + ".vhd").split("-- design ", -1);
      for (String design : List.of(designs).subList(1, designs.length)) {
        String name = design.substring(0, design.indexOf('\n'));
        String source = DESIGN.formatted(name, design.substring(name.length()));
        trials.add(Trial.ofVhdl(name, source, "--family", "lut6").withCycles(CYCLES));
      }
    }
    List<Outcome> outcomes = Equivalence.run(trials, Synthesizer::weft, folder);
    assertThat(outcomes).filteredOn(outcome -> !outcome.matches() || outcome.isVacuous()).isEmpty();
  }
}
