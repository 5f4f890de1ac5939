package weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.tcl.Console;
import weft.tcl.Interpreter;

class ProjectEditorTest {
  private static final String SAVED =
      """
      #-- written by a project window
      add_file -verilog "a.v"
      add_file -verilog "b.v" ;# the second
      add_file -constraint "c.sdc"

      #implementation: "one"
      impl -add one -type fpga
      set_option -technology ice40 -part iCE40HX1K
      #mapper
      set_option -frequency 50
      set_option -top_module "top"
      set_option -include_path {x;y}
      hdl_param -set N 1
      hdl_param -set M 2

      #implementation: "two"
      impl -add two -type fpga
      set_option -frequency 60
      impl -active "one"
      """;

  private static final String PROGRAM =
      """
      set mhz 40
      foreach name {a b c} { add_file $name.v }
      proc common {} { set_option -frequency $::mhz; hdl_define -set A B=2 }
      common
      add_file d.v e.v c.sdc
      project -run
      project -save
      exit
      """;

  @TempDir Path folder;

  /** The text that saving gives, after checking that it gives the edited project again. */
  private String saved(String text, String script) {
    Path file = folder.resolve("p.prj");
    List<String> stored = new ArrayList<>();
    ProjectState edited =
        Interpreter.run(
            Console.system(),
            tcl -> {
              var editor = new ProjectEditor(tcl, new QuietHost(tcl.console()), file, stored::add);
              editor.open(text);
              tcl.eval(script);
              tcl.eval("project -save");
              assertThat(editor.view().isModified()).isFalse();
              return editor.view().state();
            });
    assertThat(stored).hasSize(1);
    assertThat(ProjectReading.of(file, stored.getFirst()).state()).as(script).isEqualTo(edited);
    assertThat(file).doesNotExist();
    return stored.getFirst();
  }

  private void assertEdit(String script, String from, String to) {
    assertThat(SAVED).contains(from);
    assertThat(saved(SAVED, script)).isEqualTo(SAVED.replace(from, to));
  }

  @Test
  void oneOptionChangesOneWord() {
    assertEdit("set_option -frequency 75", "50", "75");
    assertEdit("set_option -part iCE40HX8K", "HX1K", "HX8K");
    assertEdit("set_option -top_module other", "\"top\"", "\"other\"");
    assertEdit("hdl_param -set N 7", "N 1", "N 7");
    assertEdit("impl -active two; set_option -frequency 75; impl -active one", "60", "75");
    assertEdit("set_option -frequency 75; set_option -frequency 50", "50", "50");
  }

  @Test
  void aSettingComesAndGoesAsOneLine() {
    assertEdit("set_option -retiming 1", "M 2\n", "M 2\nset_option -retiming 1\n");
    assertEdit("unset_option -frequency", "set_option -frequency 50\n", "");
    assertEdit("unset_option -part", " -part iCE40HX1K", "");
    assertEdit("unset_option -include_path; set_option -include_path y", "{x;y}", "y");
    assertEdit("constraint_file -disable c.sdc", "M 2\n", "M 2\nconstraint_file -disable c.sdc\n");
  }

  @Test
  void filesKeepTheirLines() {
    assertEdit("project_file -remove b.v", "add_file -verilog \"b.v\" ;# the second\n", "");
    assertEdit("add_file {my d.vhd}", "sdc\"\n", "sdc\"\nadd_file -vhdl -lib work {my d.vhd}\n");
    assertThat(saved(SAVED, "project_file -move c.sdc").lines())
        .containsExactlyInAnyOrderElementsOf(SAVED.lines().toList());
  }

  @Test
  void implementationsAreAddedRenamedAndRemoved() {
    assertEdit("impl -active two", "-active \"one\"", "-active two");
    assertThat(saved(SAVED, "impl -name first"))
        .isEqualTo(
            SAVED.replace("-add one", "-add first").replace("-active \"one\"", "-active first"));
    assertThat(saved(SAVED, "impl -remove two"))
        .isEqualTo(SAVED.replaceAll("(?s)\n#implementation: \"two.*60\n", ""));
    assertEdit(
        "impl -add three two; impl -active one",
        "60\n",
        "60\nimpl -add three -type fpga\nset_option -frequency 60\n");
  }

  @Test
  void aProgramIsCorrectedBeforeItRuns() {
    assertThat(saved(PROGRAM, "project_file -remove b.v"))
        .isEqualTo(PROGRAM.replace("project -run", "project_file -remove b.v\nproject -run"));
    assertThat(saved(PROGRAM, "set_option -frequency 9"))
        .isEqualTo(PROGRAM.replace("project -run", "set_option -frequency 9\nproject -run"));
  }

  @Test
  void anyEditsAreSaved() {
    List<String> edits =
        List.of(
            "set_option -frequency 1#",
            "set_option -retiming 1",
            "unset_option -frequency",
            "add_file n#.v",
            "project_file -remove a.v",
            "project_file -remove d.v",
            "catch {project_file -move b.v}",
            "catch {project_file -lib e.v lib#}",
            "hdl_define -clear",
            "hdl_param -set N #",
            "set_option -include_path i#",
            "unset_option -include_path",
            "constraint_file -clear",
            "impl -add new#",
            "catch {impl -name renamed#}",
            "impl -active [lindex [impl -list] 0]",
            "project -result_file out#/x.edf",
            "if {[llength [impl -list]] > 1} {impl -remove [lindex [impl -list] 0]}");
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      StringBuilder script = new StringBuilder();
      for (int count = 0; count < 5; count++) {
        String edit = edits.get(random.nextInt(edits.size()));
        script.append(edit.replace("#", Integer.toString(random.nextInt(3)))).append('\n');
      }
      saved(trial % 2 == 0 ? SAVED : PROGRAM, script.toString());
    }
  }

  @Test
  void vhdlFilesFollowThoseThatTheyUse() throws IOException {
    Path top =
        Files.writeString(
            folder.resolve("top.vhd"),
            "use work.Types.all; entity top is end; -- work.late\nu: entity lib.leaf");
    Path late = Files.writeString(folder.resolve("late.vhd"), "entity late is end;");
    Path leaf =
        Files.writeString(folder.resolve("leaf.vhd"), "use work.types.all; entity leaf is end;");
    Path types = Files.writeString(folder.resolve("types.vhd"), "PACKAGE types IS end;");
    assertThat(VhdlOrder.of(List.of(top, late, leaf, types)))
        .containsExactly(types, leaf, top, late);
  }
}
