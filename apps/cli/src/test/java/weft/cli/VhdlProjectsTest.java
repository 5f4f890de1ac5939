package weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects and legacy constraints, saved on Windows, for VHDL in two libraries over Verilog. */
class VhdlProjectsTest {
  @TempDir Path root;

  @BeforeEach
  void writeDesign() throws IOException {
    write(
        "my src/top.vhd",
        """
        library cores;
        entity Top is port (Sys_Clk : in bit; Din : in bit_vector(1 downto 0); Z : out bit); end;
        architecture rtl of top is
          signal held : bit_vector(1 downto 0);
        begin
          Lanes : for i in held'range generate
            U_Hold : entity cores.hold port map (sys_clk, din(i), held(i));
          end generate;
          gate : entity work.both port map (held, z);
        end;
        """);
    write(
        "my src/hold.vhd",
        """
        entity Hold is port (clk, d : in bit; Q : out bit); end;
        architecture rtl of hold is
        begin
          q <= d when clk'event and clk = '1';
        end;
        """);
    write("my src/both.v", "module both(input [1:0] a, output y); assign y = &a; endmodule");
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace("\n", "\r\n"));
  }

  @Test
  void legacyConstraintsApplyInAnyLetterCaseAndInVhdlSpelling() throws IOException {
    write(
        "old.sdc",
        """
        define_clock -name {sys} {p:SYS_CLK} -freq 10 -clockgroup main
        define_input_delay -disable -default
        define_input_delay {din(1)} 5 -ref {sys:r}
        define_scope_collection first {find -seq -hier {LANES\\.0\\.u_hold.q}}
        define_multicycle_path -to {$first} 3
        define_false_path -to {i:lanes(1).u_hold.q}
        define_attribute {v:cores.HOLD.rtl} syn_hier {remove}
        """);
    Path project =
        write(
            "x.prj",
            """
            add_file -vhdl {my src\\top.vhd}
            add_file -vhdl -lib Cores "my src/hold.vhd"
            add_file -verilog "my src/both.v"
            add_file -constraint old.sdc
            impl -add one -type fpga
            impl -add two -type fpga
            project -result_file two/x.edf
            """);

    Invocation run = Invocation.weft("run", project);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(root.resolve("one")).doesNotExist();
    assertThat(Files.readString(root.resolve("two/x_sdc.sdc")))
        .contains("-period 100.000", "[get_ports {Din[1]}]")
        .containsPattern("set_multicycle_path 3 .*Lanes\\[0]")
        .containsPattern("set_false_path .*Lanes\\[1]");
  }

  @Test
  void aDiamondScriptListsItsTopFirst() throws IOException {
    Path script =
        write(
            "impl1/x_synplify.tcl",
            """
            set_option -technology MACHXO2
            add_file -vhdl {C:/lscc/diamond/3.12/cae_library/synthesis/vhdl/machxo2.vhd}
            add_file -vhdl -lib "work" {C:/boards/x/my src/top.vhd}
            add_file -vhdl -lib "cores" {C:/boards/x/my src/hold.vhd}
            add_file -verilog {C:/boards/x/my src/both.v}
            project -result_file {C:/boards/x/impl1/x.edi}
            project -log_file "x.srf"
            project -run
            """);

    Invocation run = Invocation.weft("run", script);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(root.resolve("impl1").toFile().list())
        .contains("x.edi", "x.srf", "x.srr", "x_synplify.lpf");
    assertThat(Files.readString(root.resolve("impl1/x.edi"))).contains("(cell Top");
  }
}
