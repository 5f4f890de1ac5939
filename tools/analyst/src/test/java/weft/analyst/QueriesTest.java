package weft.analyst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.analyst.model.BadRequest;
import weft.analyst.model.Circuit;
import weft.analyst.model.Item;
import weft.analyst.model.Part;
import weft.analyst.model.Place;
import weft.analyst.model.Target;
import weft.analyst.model.View;
import weft.analyst.query.Details;
import weft.analyst.query.Finder;
import weft.api.Job;
import weft.base.Bits;

class QueriesTest {
  @TempDir static Path folder;
  private static Analyst analyst;

  @BeforeAll
  static void synthesize() {
    analyst = Designs.synthesize(Designs.job("lanes.v"), folder);
  }

  private static List<String> find(
      View view, String patterns, String kind, String filter, String... hidden) {
    var question =
        new Finder.Question(patterns, List.of(kind), "", true, false, true, false, filter);
    return analyst.finder(view).find(question, List.of(hidden)).stream()
        .map(analyst.finder(view)::tclName)
        .toList();
  }

  private static Place line(int number) {
    return new Place(Designs.source("lanes.v").toString(), number, number);
  }

  /** The constraint file runs in the synthesis itself, on its own netlist. */
  @Test
  void findGivesWhatTclFindGives(@TempDir Path other) throws IOException {
    Path listing = other.resolve("found.txt");
    Path script = other.resolve("find.fdc");
    Files.writeString(
        script,
        "set out [open {%s} w]\nputs $out [join [c_list [find -hier -inst {u_*.q*}]] \\n]\nclose $out\n"
            .formatted(listing));
    Designs.synthesize(Designs.job("lanes.v").constraints(script), other);
    assertThat(find(View.RTL, "u_*.q*", "instances", ""))
        .hasSize(10)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(listing));
  }

  @Test
  void findSkipsHiddenInstancesAndTakesFilters() {
    assertThat(find(View.RTL, "u_*.q*", "instances", "", "u_pair.u_low"))
        .hasSize(5)
        .allMatch(name -> name.contains("u_high"));
    assertThat(find(View.RTL, "u_l* u_m*", "instances", "@is_hierarchical"))
        .containsExactly("i:u_pair.u_low", "i:u_mix");
    assertThat(find(View.TECHNOLOGY, "SB_DFFE", "symbols", "")).hasSize(8);
    assertThatThrownBy(() -> find(View.RTL, "*", "instances", "(@view"))
        .isInstanceOf(BadRequest.class)
        .hasMessageContaining("')' is missing");
  }

  @ParameterizedTest
  @EnumSource(View.class)
  void allThatIsFoundCanBeSelected(View view) {
    Finder finder = analyst.finder(view);
    var question =
        new Finder.Question("*", List.of("instances", "ports"), "", true, true, true, false, "");
    assertThat(finder.find(question, List.of()))
        .isNotEmpty()
        .allSatisfy(
            object ->
                assertThat(analyst.circuit(view).find(finder.id(object)))
                    .as(finder.id(object))
                    .hasSize(1));
  }

  @Test
  void aMappedRegisterLeadsToItsLineAndBack() {
    Place place = analyst.details(View.TECHNOLOGY, "i:held_reg[2]").source();
    assertThat(place).isEqualTo(line(29));
    List<String> made = analyst.probes(View.RTL).madeFrom(place).stream().map(Target::id).toList();
    assertThat(made).containsExactlyInAnyOrder("i:held[3:0]", "i:subtractor_29");
    assertThat(analyst.targetsIn(View.TECHNOLOGY, made, View.RTL))
        .extracting(Target::id)
        .contains("i:held_reg[2]")
        .doesNotContain("i:last_reg[2]");
  }

  @Test
  void aLineSelectsInEveryInstance() {
    assertThat(analyst.probes(View.RTL).madeFrom(line(10)))
        .extracting(Target::id)
        .containsExactlyInAnyOrder("i:u_pair.u_low.q[3:0]", "i:u_pair.u_high.q[3:0]");
  }

  @Test
  void removedLogicSaysWhyAndMergedLogicHasSeveralOrigins() throws IOException {
    Details never = analyst.details(View.RTL, "i:u_pair.u_low.never");
    assertThat(never.removals()).singleElement().asString().endsWith("it is always 0");
    assertThat(Files.readAllLines(folder.resolve("lanes.srr"))).containsAll(never.removals());
    assertThat(analyst.details(View.RTL, "i:u_pair.u_low.twin").counterparts())
        .contains("i:u_pair.u_low.q_reg[0]");
    assertThat(analyst.details(View.TECHNOLOGY, "i:u_pair.u_low.q_reg[0]").counterparts())
        .containsExactlyInAnyOrder("i:u_pair.u_low.q[3:0]", "i:u_pair.u_low.twin[3:0]");
  }

  @Test
  void theCopiesOfARegisterLeadBackToIt(@TempDir Path other) throws IOException {
    Path source =
        Files.writeString(
            other.resolve("fan.v"),
            """
        module fan (input clk, input [1:0] d, input [7:0] a, output [7:0] y);
          (* syn_maxfan = 4 *) reg [1:0] q;
          always @(posedge clk) q <= d;
          assign y = a & {8{q[1]}};
        endmodule
        """);
    Analyst fan = Designs.synthesize(new Job().source(source), other.resolve("out"));
    assertThat(fan.details(View.RTL, "i:q").counterparts())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            copy ->
                assertThat(fan.details(View.TECHNOLOGY, copy).counterparts())
                    .containsExactly("i:q[1:0]"));
  }

  @Test
  void namesAreRecognisedInAReportOfPlaceAndRoute() {
    String report =
        "Info:  0.5  0.5  Source held_reg[1]_DFFLC.O\nInfo: Sink u_pair.u_low.q_reg[3].D, and nothing else.";
    assertThat(analyst.probes(View.TECHNOLOGY).namedIn(report))
        .extracting(Target::id)
        .containsExactly("i:held_reg[1]", "t:u_pair.u_low.q_reg[3].D");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "ecp5", "nexus", "xc7"})
  void aTableShowsItsFunction(String family, @TempDir Path other) throws IOException {
    Path source =
        Files.writeString(
            other.resolve("gate.txt.v"),
            "module gate (input a, b, c, output y); assign y = a & !b | c; endmodule");
    Analyst gate =
        Designs.synthesize(
            new Job().source(source).family(family).option("disable_io_insertion", "1"), other);
    Item table = gate.circuit(View.TECHNOLOGY).top().items().getLast();
    Details details = gate.details(View.TECHNOLOGY, table.id());
    Map<String, String> nets =
        details.pins().stream()
            .collect(Collectors.toMap(Details.PinLine::name, Details.PinLine::net));
    List<String> order = details.table().inputs().stream().map(nets::get).toList();
    for (int row = 0; row < 8; row++) {
      int[] values = {
        row >> order.indexOf("a") & 1, row >> order.indexOf("b") & 1, row >> order.indexOf("c") & 1
      };
      assertThat(details.table().rows().get(row))
          .isEqualTo(((values[0] & ~values[1]) | values[2]) == 1);
    }
    assertThat(details.table().equation())
        .containsOnlyOnce("&")
        .containsOnlyOnce("!")
        .containsOnlyOnce("|");
    assertThat(table.inside().sheet().parts())
        .filteredOn(part -> !part.isPort())
        .extracting(Part::type)
        .containsExactly("and", "or");
  }

  @Test
  void aCaseOfConstantsIsARomWithATable(@TempDir Path other) {
    Circuit circuit =
        Designs.synthesize(Designs.job("zoo.sv").family("ecp5"), other).circuit(View.RTL);
    Item rom =
        circuit.top().items().stream()
            .filter(item -> item.part().type().equals("ROM"))
            .findFirst()
            .orElseThrow();
    assertThat(circuit.rows(rom))
        .hasSize(16)
        .containsEntry("5", Bits.of(4, 9))
        .containsEntry("11", Bits.of(4, 8));
  }
}
