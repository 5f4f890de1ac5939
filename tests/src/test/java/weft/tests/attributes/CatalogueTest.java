package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import weft.attributes.Catalogue;

class CatalogueTest {
  private static final String MEMORY =
      """
      %s
      module store(input clk, we, input [2:0] at, input [7:0] d, output reg [7:0] q);
        %s reg [7:0] words [0:7];
        always @(posedge clk) if (we) words[at] <= d; else q <= words[at];
      endmodule
      module top(input clk, we, input [2:0] at, input [7:0] d, output [7:0] q);
        %s store u(clk, we, at, d, q);
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyNameIsAcceptedInEveryForm(Showcase.Form form) {
    Showcase showcase = new Showcase(form);
    String excuse = " Unproved because some of the attributes ask for another circuit.";
    Synthesis run =
        showcase.isVhdl()
            ? Synthesis.ofVhdl(folder, showcase.source() + "--" + excuse)
            : Synthesis.of(folder, showcase.source() + "//" + excuse);
    run.with(showcase.fileName(), showcase.file()).on("xc7").option("--effort=low").run();
    Map<String, String> statuses = new HashMap<>();
    for (Json entry : run.report().at("attributes").items()) {
      statuses.put(entry.text("name").toLowerCase(Locale.ROOT), entry.text("status"));
    }
    assertThat(run.messages("FL121|AT10[1237]|TC104|MT305")).isEmpty();
    assertThat(showcase.names())
        .allSatisfy(
            name ->
                assertThat(statuses.get(name.toLowerCase(Locale.ROOT)))
                    .as(name)
                    .isIn("applied", "forwarded", "ignored"));
  }

  @Test
  void theManualNamesEveryAttribute() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/attributes.md"))
            + Files.readString(Path.of("../docs/hierarchy.md"));
    assertThat(Catalogue.names()).filteredOn(name -> !manual.contains("`" + name)).isEmpty();
  }

  @Test
  void statementsAreInTheReport() {
    String design =
        """
        module top(input [1:0] s, input [3:0] a, b, output reg y, output reg [3:0] n, output [7:0] p);
          always @* case (s) // synthesis full_case parallel_case
            0: y = a[0];
            1: y = a[1];
          endcase
          always @* begin
            n = 0;
            /* synthesis loop_limit 20 */ while (n < a) n = n + 1;
            (* syn_ful_case *) case (s) default: ; endcase
          end
          assign p = a * (* use_dsp = "yes" *) b;
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).on("xc7").run();
    for (String name : new String[] {"full_case", "parallel_case", "loop_limit", "use_dsp"}) {
      assertThat(run.statuses(name)).as(name).containsOnly("applied");
    }
    assertThat(run.count("DSP48E1")).isEqualTo(1);
    assertThat(run.messages("FL121")).singleElement().asString().startsWith("design.sv:9");
  }

  /** The style that should win is always the block. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | syn_ramstyle = "registers"                  | ''                         | define_attribute {i:u.words[7:0]} syn_ramstyle {block_ram}
          ''                                 | syn_ramstyle = "registers"                  | ''                         | define_attribute i:u.words ram_style block
          ''                                 | syn_ramstyle = "block_ram"                  | ''                         | define_global_attribute syn_ramstyle registers
          ''                                 | syn_ramstyle = "block_ram"                  | ''                         | define_attribute -disable i:u.words syn_ramstyle registers
          ''                                 | syn_ramstyle = "M10K", ram_style = "logic"  | ''                         | ''
          ''                                 | ramstyle = "logic", RAM_STYLE = "BLOCK"     | ''                         | ''
          syn_ramstyle = "registers"         | ''                                          | ram_style = "block"        | define_attribute v:store syn_ramstyle registers
          syn_ramstyle = "registers"         | ''                                          | ''                         | define_attribute v:store syn_ramstyle block_ram
          syn_ramstyle = "block_ram"         | syn_ramstyle = "blok"                       | ''                         | define_global_attribute syn_ramstyle registers
          """)
  void theMostSpecificRequestWins(
      String ofModule, String ofMemory, String ofInstance, String line) {
    String design = MEMORY.formatted(prefix(ofModule), prefix(ofMemory), prefix(ofInstance));
    assertThat(Synthesis.of(folder, design).with("a.fdc", line).run().count("SB_RAM40_4K"))
        .isEqualTo(1);
  }

  private static String prefix(String attributes) {
    return attributes.isEmpty() ? "" : "(* " + attributes + " *)";
  }

  @Test
  void aConstraintFileBeatsADirectiveFileWhichBeatsTheSource() {
    Synthesis run =
        Synthesis.of(folder, MEMORY.formatted("", prefix("syn_ramstyle = \"block_ram\""), ""))
            .with("a.cdc", "define_directive {n:store|words} syn_ramstyle registers");
    assertThat(run.run().count("SB_RAM40_4K")).isZero();
    run.with("a.fdc", "define_attribute i:u.words syn_ramstyle block_ram").run();
    assertThat(run.count("SB_RAM40_4K")).isEqualTo(1);
    assertThat(run.statuses("syn_ramstyle")).containsExactly("ignored", "ignored", "applied");
  }

  @Test
  void aLocalStyleInTheSourceBeatsAGlobalOneOnARegister() {
    String design =
        """
        module top(input clk, input [11:0] a, b, c, output reg [23:0] x, (* syn_dspstyle = "dsp48" *) output reg [23:0] y);
          always @(posedge clk) begin x <= a * b; y <= a * c; end
        endmodule
        """;
    Synthesis run =
        Synthesis.of(folder, design)
            .on("xc7")
            .with("a.fdc", "define_global_attribute syn_dspstyle logic");
    assertThat(run.run().count("DSP48E1")).isEqualTo(1);
    assertThat(run.with("b.fdc", "define_attribute i:y syn_dspstyle logic").run().count("DSP48E1"))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          syn_ramstyle = "blok"             | AT101 | rejected  | did you mean 'block'?
          syn_ramstyle = "registers, M4K"   | AT101 | rejected  | exclude each other
          syn_rw_conflict_logic = 2         | AT101 | rejected  | takes 1 or 0
          syn_hier = "hard"                 | AT102 | rejected  | belongs on a module
          syn_srl_mindepth = 4              | AT102 | rejected  | belongs on the design
          syn_ramstlye = "registers"        | FL121 | ignored   | did you mean 'syn_ramstyle'?
          ram_stlye = "registers"           | AT103 | forwarded | did you mean 'ram_style'?
          syn_trace_attr = 1                | AT104 | ignored   | does not change the netlist
          syn_bram_cascade_height = 2       | AT105 | ignored   | no effect on ice40
          """)
  void mistakesAreLocatedAndTheDefaultApplies(
      String attribute, String id, String status, String text) {
    Synthesis run = Synthesis.of(folder, MEMORY.formatted("", prefix(attribute), "")).run();
    assertThat(run.messages("AT.*|FL121"))
        .singleElement()
        .asString()
        .startsWith("design.sv:3")
        .contains(text);
    assertThat(run.messages(id)).hasSize(1);
    assertThat(run.statuses(attribute.split(" ", -1)[0])).containsExactly(status);
  }

  @ParameterizedTest
  @CsvSource({"syn_ramstyle, block_ram", "rom_style, block", "srl_style, srl", "use_dsp, yes"})
  void aStyleWithNothingToShapeIsNotMet(String name, String value) {
    String design =
        """
        module top(input clk, rst, at, d, output y);
          (* %s = "%s" *) reg words [0:1];
          always @(posedge clk) if (rst) words <= '{0, 0}; else words[at] <= d;
          assign y = words[0] ^ words[1];
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design.formatted(name, value)).on("xc7").run();
    assertThat(run.messages("AT106")).singleElement().asString().startsWith("design.sv:2");
    assertThat(run.statuses(name)).containsExactly("ignored");
  }

  @Test
  void proxyClocksLeaveAMultiplexerUnrelated() {
    String design =
        """
        module top(input slow, fast, choice, d, output reg q);
          reg r;
          BUFGMUX pick(.I0(slow), .I1(fast), .S(choice), .O(clk)) /* synthesis syn_clock_gmux_proxy=1 */;
          always @(posedge clk) {q, r} <= {r, d};
        endmodule
        """;
    String clocks = "create_clock -period 10 slow\ncreate_clock -period 9.9 fast";
    Synthesis run = Synthesis.of(folder, design).on("xc7").with("a.sdc", clocks).run();
    assertThat(run.file("top_edif.xdc"))
        .contains(
            "create_generated_clock -name pick_slow",
            "-master_clock",
            "-add",
            "set_clock_groups -asynchronous");
    assertThat(run.messages("TM101|AT.*")).isEmpty();
    assertThat(Synthesis.of(folder, design).on("xc7").run().statuses("syn_clock_gmux_proxy"))
        .containsExactly("ignored");
  }

  @Test
  void namesThatMatchNothingAreLocated() {
    String design = MEMORY.formatted("", "// synthesis attribute syn_keep of lost is 1\n", "");
    Synthesis run =
        Synthesis.of(folder, design)
            .with("a.fdc", "\ndefine_attribute {i:u.word} syn_maxfan 4")
            .with("a.cdc", "\n\ndefine_directive {v:work.stor} syn_hier hard")
            .run();
    assertThat(run.console()).contains("design.sv:3", "a.fdc:2", "a.cdc:3");
    for (String name : new String[] {"syn_keep", "syn_maxfan", "syn_hier"}) {
      assertThat(run.statuses(name)).containsExactly("rejected");
    }
  }

  @Test
  void aNotedAttributeGivesOneNoteAndTheSameCells() {
    String design =
        """
        module top(input clk, input [3:0] d, output reg [3:0] y);
          %s reg [3:0] a, b, unread;
          always @(posedge clk) begin a <= d; b <= d; unread <= a; y <= a + b; end
        endmodule
        """;
    Synthesis noted = Synthesis.of(folder, design.formatted("(* syn_partition_preserve *)")).run();
    assertThat(noted.messages("AT.*")).hasSize(1);
    assertThat(noted.file("top.v"))
        .isEqualTo(Synthesis.of(folder, design.formatted("")).run().file("top.v"));
  }

  @Test
  void anAttributeOfAnUnreadObjectIsStillChecked() {
    String design =
        """
        module top(input clk, d, output y);
          (* syn_maxfan = "many", syn_replicate = 0 *) reg unread;
          always @(posedge clk) unread <= d;
          assign y = d;
          localparam N = 1 /* synthesis syn_keep=1 */;
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).run();
    assertThat(run.statuses("syn_keep")).containsExactly("rejected");
    assertThat(run.statuses("syn_maxfan")).containsExactly("rejected");
    assertThat(run.statuses("syn_replicate")).containsExactly("ignored");
  }

  @Test
  void vhdlAttachesToComponentsTypesConstantsAndLoops() {
    String design =
        """
        entity part is port (a : in bit; y : out bit); end;
        architecture rtl of part is begin y <= not a; end;
        library synplify; use synplify.attributes.all;
        entity top is port (clk, go : in bit; n : in integer range 0 to 7; y, z : out bit;
                            count : out integer range 0 to 7; word : out bit_vector(3 downto 0)); end;
        architecture rtl of top is
          component part port (a : in bit; y : out bit); end component;
          attribute syn_hier of part : component is "hard";
          type phase is (one, two, three, four, five);
          attribute syn_encoding of phase : type is "gray";
          signal now, later : phase;
          type table is array (0 to 7) of bit_vector(3 downto 0);
          constant words : table := (x"1", x"7", x"2", x"c", x"9", x"e", x"4", x"b");
          attribute syn_romstyle of words : constant is "block_rom";
        begin
          u : part port map (go, y);
          with now select later <= two when one, three when two, four when three, five when four, one when five;
          process begin
            wait until clk = '1';
            if go = '1' then now <= one; else now <= later; end if;
            word <= words(n);
          end process;
          z <= '1' when now = five else '0';
          process (n)
            variable i : integer range 0 to 7;
            attribute syn_looplimit of search : label is %d;
          begin
            i := 0;
            search : while i < n loop i := i + 1; end loop;
            count <= i;
          end process;
        end;
        """;
    Synthesis run = Synthesis.ofVhdl(folder, design.formatted(10)).run();
    assertThat(run.messages("AT.*")).isEmpty();
    assertThat(run.modules().keys()).contains("part");
    assertThat(run.count("SB_RAM40_4K")).isEqualTo(1);
    for (String name : new String[] {"syn_hier", "syn_encoding", "syn_romstyle", "syn_looplimit"}) {
      assertThat(run.statuses(name)).as(name).containsOnly("applied");
    }
    assertThat(Synthesis.ofVhdl(folder, design.formatted(2)).exitCode()).isEqualTo(1);
  }
}
