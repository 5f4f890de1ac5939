package weft.analyst;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.analyst.model.View;
import weft.analyst.query.Machine;
import weft.api.Job;

class MachineTest {
  @TempDir Path folder;

  private static List<String> ways(Machine machine) {
    return machine.transitions().stream()
        .map(way -> (way.from() + " > " + way.to() + " " + way.condition()).strip())
        .toList();
  }

  @Test
  void statesHaveTheirParametersNamesAndTheLogsCodes() throws IOException {
    Analyst analyst = Designs.synthesize(Designs.job("sequencer.v"), folder);
    Machine machine = analyst.machines().getFirst();
    assertThat(machine.states())
        .filteredOn(state -> !state.mappedCode().isEmpty())
        .extracting(Machine.State::name)
        .containsExactly("IDLE", "LOAD", "RUN", "STORE", "DONE");
    assertThat(machine.states())
        .filteredOn(state -> state.mappedCode().isEmpty())
        .extracting(Machine.State::name)
        .containsExactly("SPARE");
    assertThat(machine.states())
        .filteredOn(Machine.State::isReset)
        .extracting(Machine.State::name)
        .containsExactly("IDLE");
    assertThat(Files.readAllLines(folder.resolve("sequencer.srr")))
        .containsSequence(
            machine.states().stream()
                .limit(5)
                .map(state -> "   " + state.code() + " -> " + state.mappedCode())
                .toList());
    assertThat(analyst.details(View.RTL, machine.register()).machine()).isEqualTo("state");
  }

  @Test
  void transitionsHaveConditionsAndLines() {
    Machine machine = Designs.synthesize(Designs.job("sequencer.v"), folder).machines().getFirst();
    assertThat(machine.resetCondition()).isEqualTo("rst");
    assertThat(ways(machine))
        .containsExactlyInAnyOrder(
            "IDLE > IDLE !start",
            "IDLE > LOAD start",
            "LOAD > RUN",
            "RUN > IDLE error",
            "RUN > STORE !error && ready",
            "RUN > RUN !error && !ready",
            "STORE > DONE",
            "DONE > DONE start",
            "DONE > IDLE !start");
    assertThat(
            machine
                .transitions()
                .get(ways(machine).indexOf("RUN > STORE !error && ready"))
                .source()
                .line())
        .isEqualTo(14);
    assertThat(machine.transitionsOf(List.of("IDLE"), Machine.Ways.INCOMING)).hasSize(3);
    assertThat(machine.transitionsOf(List.of("IDLE"), Machine.Ways.OUTGOING)).hasSize(2);
  }

  @Test
  void enumerationsNameAllTheirMembers() throws IOException {
    Machine vhdl =
        Designs.synthesize(Designs.job("crossing.vhd"), folder.resolve("a")).machines().getFirst();
    assertThat(vhdl.states())
        .extracting(Machine.State::name)
        .containsExactly("go", "amber", "stop", "crossing_open", "ready", "broken");
    Path source =
        Files.writeString(
            folder.resolve("toggle.sv"),
            """
            module toggle (input clk, rst_n, go, output on);
              enum logic [1:0] {Off = 2, Warm = 0, On = 3} now, next;
              assign on = now == On;
              always_comb next = now == Off ? (go ? Warm : Off) : now == On ? Off : On;
              always_ff @(posedge clk, negedge rst_n) if (!rst_n) now <= Off; else now <= next;
            endmodule
            """);
    Machine verilog =
        Designs.synthesize(new Job().source(source), folder.resolve("b")).machines().getFirst();
    assertThat(verilog.resetCondition()).isEqualTo("!rst_n");
    assertThat(ways(verilog))
        .containsExactlyInAnyOrder("Off > Warm go", "Off > Off !go", "Warm > On", "On > Off");
  }
}
