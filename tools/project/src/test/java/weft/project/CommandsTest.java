package weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Diagnostic;
import weft.elaborate.LanguageStandard;
import weft.elaborate.SourceInput;
import weft.flow.Request;
import weft.flow.options.Option;

class CommandsTest {
  private Bench bench;

  @BeforeEach
  void makeBench(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_option -Retiming ON; get_option -retiming                           | 1
          set_option -grade -6 -part X; get_option -speed_grade                   | -6
          set_option -speed_grade -Std; get_option -grade                         | -Std
          set_option -speed_grade -L1 -part X; get_option -grade                  | -L1
          set_option -speed_grade -part X; list [get_option -grade] [get_option -part] | {} X
          set_option -job par_1 -add par -part X; list [get_option -part]         | {}
          set_option -opcond COMWC; get_option -opcond                            | COMWC
          get_option -vlog_std                                                    | v2001
          set_option -libext .v .vlg; get_option -libext                          | .v .vlg
          set_option -include_path a; set_option -include_path {b;c}; get_option -include_path | a;b;c
          hdl_define -set A B=2; set_option -hdl_define -set {B=3 C}; get_option -hdl_define | A=1 B=3 C=1
          set_option -hdl_define -set "A, B = 4" -part X; get_option -hdl_define  | A=1 B=4
          hdl_define -set {S="a b" M=f(1, 2) E= N=8 + 1}; get_option -hdl_define  | S="a b" M=f(1, 2) E= N=8 + 1
          hdl_define -set A; hdl_define -clear; list [get_option -hdl_define]     | {}
          hdl_param -set W 8; hdl_param -set {A=1 B=2}; hdl_param -set W=-9; hdl_param -list | {W -9} {A 1} {B 2}
          set_option -hdl_param -set " N=4"; hdl_param -add S {"x=y z"}; get_option -hdl_param | N=4 S="x=y z"
          hdl_param -set {A 1 B -2}; hdl_param -overrides                         | {A 1} {B -2}
          impl -add; impl -add; impl -add rev_1; list [impl -list] [impl -active] | {rev_1 rev_2} rev_1
          impl -add a; impl -add b; impl -name c; impl -remove a; impl -list      | c
          impl -add Fast; impl -add b; impl -active fast; impl -active            | Fast
          project -save; impl -add; impl -list                                    | rev_1 rev_2
          project -result_format vm -result_file a.vm; list [project -result_format] [impl -result_file] | vm a.vm
          project -new a/x.prj; project -new b; list [project -list] [file tail [project -dir]] | {x b} b
          project -new x.prj; project -new y.prj; project_data -active x.prj; project -name | x
          project -close; project -new x.prj; project -new y.prj; project -close; project -list | x
          add_file a.v b.v c.v ./a.v; project -movefile c.v; project -fileorder a.v; names | c.v b.v a.v
          add_file a.v b.v c.v; project_file -move a.v b.v; project -removefile c.v; names | b.v a.v
          add_file a.v d/b.sv c.sdc; project_file -remove *.*v; names             | c.sdc
          add_file a.v; add_file -lib other a.v; names                            | a.v a.v
          add_file -verilog a.txt; project_file -lib a.txt x; list [project_file -type a.txt] [project_file -lib a.txt] | verilog x
          add_file a.sdc d/b.fdc; constraint_file -clear; constraint_file -enable b.fdc; constraint_file -list | d/b.fdc
          add_file a.sdc; set_option -constraint -clear; add_file b.sdc; constraint_file -list | b.sdc
          set env(WEFT_TEST) 7; list [get_env WEFT_TEST] [get_env WEFT_NOT_SET]   | 7 {}
          history clear; open_file -rtl_view; text_select 1 2 3 4; project -insert; list ok | ok
          """)
  void commandsAnswer(String script, String expected) {
    String names = "proc names {} { lmap f [project -filelist] { file tail $f } }; ";
    assertThat(bench.result(names + script)).isEqualTo(expected);
    assertThat(bench.messages).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          add_fiel a.v                      | TL103 | did you mean 'add_file'?
          add_file -verlog a.v              | TL104 | did you mean '-verilog'?
          add_file -vlog_std v2099 a.v      | TL107 |
          add_file {}                       | PJ106 |
          project -run synthesys            | TL107 |
          project -load absent.prj          | PJ104 |
          project                           | TL108 |
          impl -add fast; impl -active fsat | PJ130 | did you mean 'fast'?
          impl -add {}                      | PJ106 |
          impl -add a; impl -add b; impl -name a | PJ132 |
          set_option -retiming maybe        | PJ111 |
          get_option -frequncy              | TL104 | did you mean 'frequency'?
          hdl_param -set WIDTH              | PJ133 |
          hdl_define -set 9LIVES            | PJ133 |
          add_file a.v; project_file -lib b.v | PJ130 | did you mean 'a.v'?
          export_project                    | PJ134 |
          """)
  void errorsAreLocatedAndOfferTheNearestName(String line, String id, String help) {
    Diagnostic error = bench.error("\n\n" + line);
    assertThat(error.id()).isEqualTo(id);
    assertThat(error.span().line()).isEqualTo(3);
    assertThat(error.help()).isEqualTo(help);
  }

  @Test
  void scriptsForOtherShellsAreRecognised() {
    assertThat(bench.error("prj_project open a.ldf").help()).contains("_synplify.tcl");
    assertThat(bench.error("verilog work \"a.v\"").help()).contains("XST");
    assertThat(bench.error("define_clock clk -freq 10").help()).contains("add_file -constraint");
    assertThat(bench.error("get_ports *").help()).contains("project -run");
  }

  @Test
  void anUnknownOptionIsRepeatedInEveryRun() {
    bench.run("x.tcl", "set_option -turbo 1 2 -retiming 1\nproject -run\nproject -run\n");
    assertThat(bench.ids()).containsExactly("PJ110");
    assertThat(bench.requests)
        .hasSize(2)
        .allSatisfy(request -> assertThat(request.earlierMessages()).isEqualTo(bench.messages))
        .allMatch(request -> request.options().isOn(Option.RETIMING));
  }

  @Test
  void filesReachTheRunWithTheirTypes() {
    bench.touch("a.txt", "b.v", "c.vh", "d.tcl", "e.ldc", "g 1.sv", "g2.sv");
    Request request =
        bench.request(
            "x.prj",
            """
            add_file -verilog -lib cores -vlog_std SysV a.txt
            add_file b.v c.vh -folder rtl
            add_file -fpga_constraint -lib work d.tcl
            project -addfile e.ldc
            add_file [lsort [glob *.sv]]
            """);
    assertThat(bench.sources(request)).containsExactly("a.txt", "b.v", "g 1.sv", "g2.sv");
    assertThat(request.sources().getFirst())
        .isEqualTo(
            new SourceInput(
                bench.root.resolve("a.txt"), "cores", LanguageStandard.SYSTEM_VERILOG, false));
    assertThat(bench.relative(request.constraintFiles())).containsExactly("d.tcl", "e.ldc");
    assertThat(bench.relative(request.otherInputs())).contains("c.vh", "x.prj");
  }
}
