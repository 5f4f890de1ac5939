package weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.flow.Request;

class PathsTest {
  private Bench bench;

  @BeforeEach
  void makeBench(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
  }

  @Test
  void backslashesAndLetterCaseAreForgiven() {
    bench.touch("my rtl/a.v", "my rtl/Sub/b.v");
    Request request =
        bench.request("p/x.prj", "add_file {..\\my rtl\\a.v}\nadd_file \"../MY RTL\\\\sub/B.V\"\n");
    assertThat(bench.sources(request)).containsExactly("my rtl/a.v", "my rtl/Sub/b.v");
    assertThat(bench.ids()).containsExactly("PJ101");
  }

  @Test
  void theLongestTailWinsAndEachPrefixIsToldOnce() {
    bench.touch("cam/src/top.v", "cam/src/fifo.v", "cam/impl1/top.v");
    Request request =
        bench.request(
            "cam/impl1/x.prj",
            """
            add_file C:/Users/ann/cam/src/top.v
            add_file c:/users/ANN/cam/src/fifo.v
            project -result_file C:/Users/ann/cam/out/cam.edi
            project -log_file cam.srf
            """);
    assertThat(bench.sources(request)).containsExactly("cam/src/top.v", "cam/src/fifo.v");
    assertThat(bench.ids()).containsExactly("PJ102");
    assertThat(bench.resultsFolder(request)).isEqualTo("cam/out");
    assertThat(request.destination().logCopy()).isEqualTo(bench.root.resolve("cam/out/cam.srf"));
  }

  @Test
  void aRenamedTopFolderIsFoundThroughItsFiles() {
    bench.touch("clone/top.v");
    Request request =
        bench.request(
            "clone/impl/x.prj",
            """
            set_option -include_path /home/nobody-here/blinker
            add_file /home/nobody-here/blinker/top.v
            project -result_file /home/nobody-here/blinker/impl/top.edi
            """);
    assertThat(bench.relative(request.includeFolders())).containsExactly("clone");
    assertThat(bench.resultsFolder(request)).isEqualTo("clone/impl");
  }

  @Test
  void onlyThreeParentsAreSearched() {
    bench.touch("a/near.v", "far.v");
    bench.run("a/b/c/d/x.prj", "add_file Q:/w/near.v\nadd_file Q:/w/far.v\n");
    assertThat(bench.ids()).containsExactly("PJ102", "PJ104");
    assertThat(bench.messages.getLast().span().line()).isEqualTo(2);
  }

  @Test
  void vendorsOwnFilesAreSkipped() {
    bench.touch("top.v");
    Request request =
        bench.request(
            "x.prj",
            """
            add_file -vhdl {C:/lscc/diamond/3.9/cae_library/synthesis/vhdl/machxo2.vhd}
            add_file -verilog /opt/nowhere/radiant/ip/pmi/pmi_lifcl.v
            add_file -constraint C:/lscc/radiant/scripts/tcl/flow/radiant_synplify_vars.tcl
            add_file /opt/nowhere/ace/libraries/device_models/7t_synplify.v
            add_file {$LIB/xilinx/unisim.v}
            add_file top.v
            """);
    assertThat(bench.sources(request)).containsExactly("top.v");
    assertThat(request.constraintFiles()).isEmpty();
    assertThat(bench.ids()).hasSize(5).containsOnly("PJ103");
  }

  @Test
  void onlyWhatARunReadsMustExist() {
    bench.touch("counter.v");
    String script =
        """
        add_file countr.v
        add_file "rtl\\top.v"
        add_file gone.vh notes.txt off.sdc
        add_file -job_owner par pins.sdc
        constraint_file -disable off.sdc
        set_option -include_path nowhere
        """;
    assertThat(bench.run("x.prj", script)).isEqualTo(1);
    assertThat(bench.ids()).containsExactly("PJ104", "PJ104", "PJ105");
    assertThat(bench.messages.get(0).help()).isEqualTo("did you mean 'counter.v'?");
    assertThat(bench.messages.get(1).help()).contains("backslash");
  }

  @Test
  void variablesAreExpandedInPathLists() {
    bench.touch("ace/lib/a.vh", "inc/b.vh", "two words/c.vh");
    Request request =
        bench.request(
            "x.prj",
            """
            set env(WEFT_TEST_ACE) ace
            set here inc
            set_option -include_path {$WEFT_TEST_ACE/lib/;${here}}
            set_option -include_path {two words;;$here}
            """);
    assertThat(bench.relative(request.includeFolders()))
        .containsExactly("ace/lib", "inc", "two words");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list                                        | p/rev_1 |
          impl -add fast                              | p/fast  |
          project -result_file a.edf                  | p       | a.edf
          impl -add rev_1; project -result_file a.edf | p/rev_1 | a.edf
          impl -add x; project -result_file ./a.edf   | p       | a.edf
          set_option -result_file {..\\out\\a.vm}     | out     | a.vm
          project -result_file Z:/else/where/a.edi    | p       | a.edi
          project -result_file out/                   | p/out   |
          project -result_file a.edf; impl -add x     | p/x     |
          """)
  void theResultFileDecidesTheResultsFolder(String script, String folder, String name) {
    Request request = bench.request("p/x.prj", script);
    assertThat(bench.resultsFolder(request)).isEqualTo(folder);
    assertThat(request.destination().resultFile()).isEqualTo(name);
  }

  @Test
  void aLaunchScriptMakesItsProjectBesideItself() {
    bench.touch("top.v");
    String script =
        """
        project -close
        set name /home/nobody-here/led/impl1/impl1_syn.prj
        project -new $name
        project_file -remove *
        add_file /home/nobody-here/led/top.v
        set_option -top_module {}
        project -save $name
        """;
    assertThat(bench.run("impl1/launch.tcl", script)).isZero();
    assertThat(bench.root.resolve("impl1/impl1_syn.prj")).content().contains("-verilog ../top.v");
    assertThat(Path.of("/home/nobody-here")).doesNotExist();
  }

  @Test
  void dotsAfterASymbolicLinkLeadWhereTheSystemSays() throws IOException {
    bench.touch("real/deep/x", "real/a.v", "a.v");
    Files.createSymbolicLink(bench.root.resolve("link"), bench.root.resolve("real/deep"));
    assertThat(bench.sources(bench.request("x.prj", "add_file link/../a.v")))
        .containsExactly("real/a.v");
  }
}
