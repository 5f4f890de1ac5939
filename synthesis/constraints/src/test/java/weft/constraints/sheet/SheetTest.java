package weft.constraints.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weft.constraints.sheet.SheetEditor.Edit;
import weft.tcl.ScriptText;

class SheetTest {
  private static final int NEW = -1;
  private static final String CLOCKS =
      """
      create_clock  -name a   -per 10 [get_ports a] ;# main
      create_clock {p:b} -period {20} -waveform {0 5}
      set_clock_groups -asynchronous -name both -group [get_clocks {a b}]
      set_clock_uncertainty 0.1 a
      """;

  private static String edit(String text, String tab, int row, String... cells) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int at = 0; at < cells.length; at += 2) {
      values.put(cells[at], cells[at + 1]);
    }
    return SheetEditor.apply(text, List.of(new Edit(tab, row, values, false))).text();
  }

  private static List<Sheet.Row> rows(String text, String tab) {
    return new Sheet(text)
        .tabs().stream().filter(t -> t.id().equals(tab)).findFirst().orElseThrow().rows();
  }

  private static Map<String, String> cells(String text, String tab, int row) {
    return rows(text, tab).get(row).cells();
  }

  @Test
  void aClockShowsWhatFollowsFromItAndTheCommandsThatNameIt() {
    assertThat(cells(CLOCKS, "clocks", 0))
        .containsAllEntriesOf(
            Map.of(
                "object",
                "[get_ports a]",
                "period",
                "10",
                "frequency",
                "100",
                "duty",
                "50",
                "group",
                "both",
                "uncertainty",
                "0.1",
                "latency",
                ""));
    assertThat(cells(CLOCKS, "clocks", 1))
        .containsEntry("duty", "25")
        .containsEntry("group", "both");
  }

  @Test
  void anEditChangesOneWord() {
    assertThat(edit(CLOCKS, "clocks", 0, "period", "8"))
        .isEqualTo(CLOCKS.replace("-per 10", "-per 8"));
    assertThat(edit(CLOCKS, "clocks", 0, "uncertainty", "0.3"))
        .isEqualTo(CLOCKS.replace("0.1", "0.3"));
  }

  @Test
  void frequencyAndDutyCycleFillInPeriodAndEdges() {
    assertThat(edit(CLOCKS, "clocks", 1, "frequency", "25"))
        .isEqualTo(CLOCKS.replace("{20} -waveform {0 5}", "{40} -waveform {0 10}"));
    assertThat(edit(CLOCKS, "clocks", 1, "duty", "40")).isEqualTo(CLOCKS.replace("{0 5}", "{0 8}"));
    assertThat(
            edit("define_clock clk -freq 50\n", "legacy-clocks", 0, "period", "10", "duty", "30"))
        .isEqualTo("define_clock clk -freq 100 -rise 0 -fall 3\n");
  }

  @Test
  void theCommandsThatNameAClockFollowIt() {
    String renamed = edit(CLOCKS, "clocks", 0, "name", "main");
    assertThat(cells(renamed, "clocks", 0))
        .containsEntry("group", "both")
        .containsEntry("uncertainty", "0.1");
    assertThat(renamed).containsOnlyOnce("set_clock_groups").contains("{c:b c:main}");
    assertThat(SheetEditor.apply(CLOCKS, List.of(new Edit("clocks", 0, Map.of(), true))).text())
        .isEqualTo(
            """
            create_clock {p:b} -period {20} -waveform {0 5}
            set_clock_groups -asynchronous -name both -group {c:b}
            """);
    assertThat(edit(CLOCKS, "clocks", 0, "enabled", "")).contains("set_clock_uncertainty -disable");
  }

  @Test
  void aDisabledRowIsKept() {
    String text = "set_false_path \\\n  -from {p:a}\n";
    String disabled = edit(text, "delay-paths", 0, "enabled", "");
    assertThat(disabled).isEqualTo("set_false_path -disable \\\n  -from {p:a}\n");
    assertThat(edit(disabled, "delay-paths", 0, "enabled", "1")).isEqualTo(text);
  }

  @Test
  void aRowKeepsItsCellsWhenItsTypeChanges() {
    String text = "set_multicycle_path -end 2 -from a -through b -through c -rise_to d\n";
    assertThat(cells(text, "delay-paths", 0))
        .containsEntry("through", "b; c")
        .containsEntry("more", "-rise_to d");
    assertThat(edit(text, "delay-paths", 0, "type", "Max Delay", "delay", "4", "through", "b"))
        .isEqualTo("set_max_delay 4 -from a -through {b} -rise_to d\n");
  }

  @Test
  void aNumberMayStandBeforeOrAfterItsPorts() {
    String text = "set_input_delay [get_ports a] -clock c 2\nset_output_delay $t $all\n";
    assertThat(cells(text, "inputs-outputs", 0))
        .containsEntry("value", "2")
        .containsEntry("port", "[get_ports a]");
    assertThat(cells(text, "inputs-outputs", 1))
        .containsEntry("value", "$t")
        .containsEntry("port", "$all");
  }

  @Test
  void everyCellOfANewRowReadsBack() {
    for (Table table : Tables.IN_FILE_ORDER) {
      for (Form form : table.forms()) {
        Map<String, String> wanted = new LinkedHashMap<>();
        for (Column column : table.columns()) {
          if (column.id().equals(Column.TYPE)) {
            wanted.put(Column.TYPE, form.type());
          } else if (form.bindings().containsKey(column.id()) && !column.id().equals("frequency")) {
            wanted.put(column.id(), sample(column));
          }
        }
        Sheet sheet = SheetEditor.apply("", List.of(new Edit(table.id(), NEW, wanted, false)));
        assertThat(cells(sheet.text(), table.id(), 0))
            .as(sheet.text())
            .containsAllEntriesOf(wanted);
      }
    }
  }

  private static String sample(Column column) {
    return switch (column.kind()) {
      case NUMBER -> Integer.toString(column.id().length());
      case FLAG -> Column.ON;
      case CHOICE -> column.choices().getLast();
      case TEXT, OBJECTS, NOTE -> column.id() + "[0] b";
    };
  }

  @Test
  void textStaysText() {
    for (String comment :
        List.of("[exit]", "$x", "a } b {", "a; exit", "-disable", "end\\", "\"q\"")) {
      String text = edit("set_false_path -to a\n", "delay-paths", 0, "comment", comment);
      assertThat(rows(text, "delay-paths")).hasSize(1);
      assertThat(cells(text, "delay-paths", 0))
          .containsEntry("comment", comment)
          .containsEntry("enabled", "1");
      assertThat(ScriptText.statements(text).getFirst().words()).allMatch(word -> word.isLiteral());
    }
  }

  @Test
  void aNewRowGoesBetweenItsMarkersAndBeforeWhatNeedsIt() {
    String marked = "##### BEGIN \"Delay Paths\" - (a tab)\n##### END \"Delay Paths\"\n";
    assertThat(edit(marked, "delay-paths", NEW, "to", "p:led"))
        .isEqualTo(marked.replace("\n##### END", "\nset_false_path -to {p:led}\n##### END"));
    assertThat(edit("# notes\nset_input_delay 1 a\n", "clocks", NEW, "name", "c", "period", "5"))
        .isEqualTo(
            """
            # notes
            ##### BEGIN Clocks
            create_clock -name c -period 5
            ##### END Clocks

            set_input_delay 1 a
            """);
  }

  @Test
  void anOlderFileKeepsItsDialect() {
    String text =
        "define_clock clk -period 9\ndefine_clock_delay -rise a -fall b -false\ndefine_input_delay -default 3\n";
    assertThat(new Sheet(text).tabs())
        .extracting(Sheet.Tab::id)
        .contains("clock-to-clock", "legacy-delay-paths", "other")
        .doesNotContain("clocks", "delay-paths");
    assertThat(cells(text, "clock-to-clock", 0))
        .containsEntry("toEdge", "fall")
        .containsEntry("delay", "-false");
    assertThat(cells(text, "legacy-inputs-outputs", 0))
        .containsEntry("port", "-default")
        .containsEntry("value", "3");
  }

  @Test
  void collectionsAndAttributesAreSplitIntoCells() {
    String text = edit("", "collections", NEW, "name", "regs", "arguments", "-seq {a*}");
    assertThat(text).contains("define_scope_collection regs {find -seq {a*}}");
    text =
        edit("define_attribute {i:m} syn_ramstyle registers\n", "attributes", 0, "type", "global");
    assertThat(text).isEqualTo("define_global_attribute syn_ramstyle registers\n");
    assertThat(edit(text, "attributes", 0, "type", "module"))
        .isEqualTo("define_attribute {v:} syn_ramstyle registers\n");
  }

  @Test
  void loopsAreEditedOnlyAsText() {
    String text = "foreach p {a b} {\n  set_false_path -to $p\n}\nset_load -disable 3 a\n";
    assertThat(rows(text, "delay-paths")).isEmpty();
    assertThatThrownBy(() -> edit(text, "other", 0, "arguments", "x")).isInstanceOf(BadEdit.class);
    assertThatThrownBy(() -> edit(text, "other", 1, "arguments", "{")).isInstanceOf(BadEdit.class);
    assertThat(edit(text, "other", 1, "arguments", "4 a")).isEqualTo(text.replace("3 a", "4 a"));
  }
}
