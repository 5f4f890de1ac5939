package weft.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.flow.Request;

class RunsTest {
  private Bench bench;

  @BeforeEach
  void makeBench(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
  }

  private static final String TWO_IMPLEMENTATIONS =
      """
      hdl_define -set BOTH
      impl -add first
      hdl_param -set W 4
      hdl_define -set ONLY_FIRST
      impl -add second
      """;

  @Test
  void inAProjectFileEachImplementationStartsAfresh() {
    Request request = bench.request("x.prj", TWO_IMPLEMENTATIONS);
    assertThat(request.implementation()).isEqualTo("second");
    assertThat(request.defines()).containsOnlyKeys("BOTH");
    assertThat(request.parameters()).isEmpty();
  }

  @Test
  void inAScriptItCopiesTheActiveOneOrAModel() {
    Request request = bench.request("x.tcl", TWO_IMPLEMENTATIONS + "project -run");
    assertThat(request.parameters()).containsExactly(entry("W", "4"));
    String third = "hdl_param -clear; impl -add third first; impl -run";
    assertThat(bench.request("x.tcl", TWO_IMPLEMENTATIONS + third).parameters()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x.prj | list                                   | b:SYNTHESIZE
          x.tcl | list                                   | ''
          x.PRJ | project -run -fg synthesis -clean      | b:SYNTHESIZE
          x.prj | project -run compile                   | b:COMPILE
          x.prj | project -run hdl_info_gen -fileorder   | b:SYNTHESIZE
          x.prj | project -close                         | ''
          x.tcl | project -run -all syntax_check         | a:PARSE b:PARSE
          x.tcl | project -run -impl a timing; compile   | a:TIMING b:COMPILE
          x.tcl | project -run constraint_check; synthesize | b:CHECK_CONSTRAINTS b:SYNTHESIZE
          """)
  void runsWhatIsAsked(String file, String last, String expected) {
    assertThat(bench.run(file, "impl -add a; impl -add b; " + last)).isZero();
    assertThat(String.join(" ", runs())).isEqualTo(expected);
  }

  @Test
  void flagsChooseImplementationsAndOverrideTheDevice() {
    Path project =
        bench.write("x.prj", "set_option -technology Spartan6 -part X\n" + TWO_IMPLEMENTATIONS);
    Path later = bench.write("later.tcl", "set_option -frequency 12");
    Overrides overrides = new Overrides("lut4", true);
    new Batch(project, List.of(), List.of(later), "first", false, overrides).run(bench);
    assertThat(bench.requests.getFirst().options().explicit())
        .containsOnly(entry("technology", "lut4"), entry("frequency", "12"));
    new Batch(project, List.of(), List.of(), null, true, Overrides.NONE).run(bench);
    assertThat(runs()).containsExactly("first:COMPILE", "first:SYNTHESIZE", "second:SYNTHESIZE");
  }

  @Test
  void aFailedRunIsAnErrorThatAScriptMayCatch() {
    assertThat(bench.run("x.tcl", "add_file gone.v; project -run; puts after")).isEqualTo(1);
    assertThat(bench.run("x.tcl", "add_file gone.v; catch {project -run} why; puts $why")).isZero();
    assertThat(bench.printed()).isEqualTo("the run of rev_1 failed\n");
  }

  @Test
  void aLoadedProjectHasItsOwnFolderAndIsNotRun() {
    bench.touch("sub/a.v");
    bench.write("sub/files.tcl", "add_file a.v");
    bench.write("sub/p.prj", "project -new\nsource files.tcl");
    Request request = bench.request("x.tcl", "project -load sub/p.prj; puts [pwd]; project -run");
    assertThat(bench.sources(request)).containsExactly("sub/a.v");
    assertThat(bench.resultsFolder(request)).isEqualTo("sub/rev_1");
    assertThat(bench.printed()).isEqualTo(bench.root + "\n");
  }

  @Test
  void aProjectThatLoadsItselfIsRefused() {
    assertThat(bench.run("x.prj", "project -load x.prj")).isEqualTo(1);
    assertThat(bench.ids()).containsExactly("PJ137");
  }

  @Test
  void aSavedProjectAsksForTheSameRuns() {
    bench.touch("p/rtl/$a [1] {.v", "p/-b.sv", "p/inc/c.vh", "p/one.sdc", "p/two.sdc", "p/lib/d.v");
    String script =
        """
        add_file -lib cores -vlog_std v95 "rtl/\\$a \\[1\\] \\{.v"
        add_file ./-b.sv one.sdc C:/old/p/two.sdc
        set_option -frequency 33 -include_path inc -library_path lib -speed_grade -6
        hdl_define -set {TEXT="a b" EMPTY=}
        hdl_param -set NAME {"x [y] $z"}
        project -result_file bare.edf -log_file logs/all.log
        project -run
        impl -add {other one}
        constraint_file -disable two.sdc
        project -run
        project -save copy.prj
        project -save ../elsewhere/moved
        """;
    assertThat(bench.run("p/x.tcl", script)).isZero();
    List<Request> original = List.copyOf(bench.requests);
    for (String saved : List.of("p/copy.prj", "elsewhere/moved.prj")) {
      bench.requests.clear();
      new Batch(bench.root.resolve(saved), List.of(), List.of(), null, true, Overrides.NONE)
          .run(bench);
      assertThat(bench.requests.stream().map(RunsTest::essence))
          .isEqualTo(original.stream().map(RunsTest::essence).toList());
      assertThat(bench.requests.getFirst().destination())
          .isEqualTo(original.getFirst().destination());
      assertThat(bench.root.resolve(saved))
          .content()
          .doesNotContain(bench.root.toString(), "vlog_std v2001");
    }
  }

  @Test
  void savingNeverReplacesAnInputOrTheRunningScript() {
    Path source = bench.write("a.v", "kept");
    String script = "add_file a.v\nproject -save\nproject -save a.v\n";
    bench.request("x.prj", script);
    assertThat(bench.ids()).containsExactly("PJ135", "PJ135");
    assertThat(source).hasContent("kept");
    assertThat(bench.root.resolve("x.prj")).hasContent(script);
  }

  @Test
  void aLoadedProjectMayBeSavedOver() {
    Path project = bench.write("p.prj", "set_option -frequency 1");
    bench.run("x.tcl", "project -load p.prj; set_option -frequency 2; project -save");
    assertThat(project).content().contains("-frequency 2");
  }

  private static List<Object> essence(Request request) {
    return List.of(
        request.implementation(),
        request.sources(),
        request.constraintFiles(),
        request.options().explicit(),
        request.includeFolders().getFirst(),
        request.libraryFolders(),
        request.defines(),
        request.parameters());
  }

  private List<String> runs() {
    return bench.requests.stream().map(run -> run.implementation() + ":" + run.mode()).toList();
  }
}
