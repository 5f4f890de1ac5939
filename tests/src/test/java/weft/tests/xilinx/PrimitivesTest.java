package weft.tests.xilinx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.device.Declaration;
import weft.device.Declarations;
import weft.device.Families;
import weft.device.Family;
import weft.device.Target;
import weft.netlist.Direction;
import weft.tests.harness.CellModels;
import weft.tests.harness.Icarus;
import weft.tests.harness.Tools;

/** Our declarations and slice models against Yosys's. */
class PrimitivesTest {
  private static final Pattern MODULE = Pattern.compile("(?ms)^module (\\w+)(.*?)\\bendmodule");
  private static final Pattern PORT =
      Pattern.compile("(?m)^\\s*(input|output|inout) (?:\\[(\\d+):0] )?(\\w+);");
  private static final Pattern PARAMETER =
      Pattern.compile("(?m)^\\s*parameter (?:\\w+ |\\[\\d+:0] )?(\\w+) =");

  /** Each slice primitive with its output bits, input bits and the widths of its parameters. */
  private static final String SLICE =
      """
      LUT1 O I0 INIT:2
      LUT2 O I0,I1 INIT:4
      LUT3 O I0,I1,I2 INIT:8
      LUT4 O I0,I1,I2,I3 INIT:16
      LUT5 O I0,I1,I2,I3,I4 INIT:32
      LUT6 O I0,I1,I2,I3,I4,I5 INIT:64
      LUT6_2 O5,O6 I0,I1,I2,I3,I4,I5 INIT:64
      INV O I
      MUXCY O CI,DI,S
      XORCY O CI,LI
      MUXF7 O I0,I1,S
      MUXF8 O I0,I1,S
      MUXF9 O I0,I1,S
      CARRY4 CO:4,O:4 CI,CYINIT,DI:4,S:4
      CARRY8 CO:8,O:8 CI,CI_TOP,DI:8,S:8
      FDRE Q C,CE,D,R INIT,IS_C_INVERTED,IS_D_INVERTED,IS_R_INVERTED
      FDSE Q C,CE,D,S INIT,IS_C_INVERTED,IS_D_INVERTED,IS_S_INVERTED
      FDCE Q C,CE,D,CLR INIT,IS_C_INVERTED,IS_D_INVERTED,IS_CLR_INVERTED
      FDPE Q C,CE,D,PRE INIT,IS_C_INVERTED,IS_D_INVERTED,IS_PRE_INVERTED
      LDCE Q G,GE,D,CLR INIT,IS_G_INVERTED,IS_CLR_INVERTED
      LDPE Q G,GE,D,PRE INIT,IS_G_INVERTED,IS_PRE_INVERTED
      """;

  private static final int VARIANTS = 6;

  @TempDir Path folder;

  private final Random random = new Random(1);

  private record Item(String name, int width) {
    static List<Item> all(String list) {
      return Arrays.stream(list.split(",", -1))
          .map(item -> (item + ":1").split(":", -1))
          .map(parts -> new Item(parts[0], Integer.parseInt(parts[1])))
          .toList();
    }
  }

  private static Target target(String name) {
    Family family = Families.named(name).orElseThrow();
    return family.target(family.parts().getFirst());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xc7", "xcu"})
  void declarationsHaveThePeersPortsAndParameters(String family) throws IOException {
    Declarations ours = target(family).declarations();
    Path peer = CellModels.of(family).includeFolder().resolve("cells_xtra.v");
    int compared = 0;
    for (Matcher module = MODULE.matcher(Files.readString(peer)); module.find(); ) {
      Declaration declared = ours.find(module.group(1));
      if (declared != null) {
        compared++;
        assertThat(declared.ports())
            .as(declared.name())
            .containsExactlyInAnyOrderElementsOf(
                PORT.matcher(module.group(2)).results().map(PrimitivesTest::port).toList());
        assertThat(declared.defaults().keySet())
            .as(declared.name())
            .containsAll(
                PARAMETER.matcher(module.group(2)).results().map(p -> p.group(1)).toList());
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static Declaration.Terminal port(MatchResult found) {
    Direction direction = Direction.valueOf(found.group(1).toUpperCase(Locale.ROOT));
    int width = found.group(2) == null ? 1 : Integer.parseInt(found.group(2)) + 1;
    return new Declaration.Terminal(found.group(3), direction, width);
  }

  /** This also holds the models, which stand in for declarations, to the same names. */
  @ParameterizedTest
  @ValueSource(strings = {"xc7", "xcu"})
  void everyPrimitiveTakesAllItsPortsAndParameters(String family) {
    Declarations declarations = target(family).declarations();
    StringBuilder source = new StringBuilder("module top (input a, output y);\nassign y = a;\n");
    for (String name : declarations.names()) {
      Declaration declared = Objects.requireNonNull(declarations.find(name));
      String parameters =
          declared.defaults().entrySet().stream()
              .map(each -> "." + each.getKey() + "(" + each.getValue() + ")")
              .collect(Collectors.joining(", "));
      String pins =
          declared.ports().stream()
              .map(port -> "." + port.name() + "()")
              .collect(Collectors.joining(", "));
      source.append(
          "(* syn_noprune *) %1$s #(%2$s) u_%1$s (%3$s);\n".formatted(name, parameters, pins));
    }
    Outputs run = Outputs.synthesized(folder, source + "endmodule\n", "--family", family);
    assertThat(run.log().lines().filter(line -> line.startsWith("@W") && line.contains("param")))
        .isEmpty();
    assertThat(run.count("MMCME2_ADV|ODDR|BSCANE2|PS[78]")).isEqualTo(4);
  }

  @Test
  void sliceModelsBehaveAsThePeers() {
    String names =
        SLICE.lines().map(line -> line.split(" ", -1)[0]).collect(Collectors.joining("|"));
    String models = target("xcu").models().getFirst().text();
    StringBuilder benches = new StringBuilder(models.replaceAll("\\b(" + names + ")\\b", "OUR_$1"));
    List<String> roots = new ArrayList<>();
    for (String line : SLICE.lines().toList()) {
      for (int variant = 0; variant < VARIANTS; variant++) {
        roots.add("bench" + roots.size());
        benches.append(bench(roots.getLast(), line.split(" ", -1)));
      }
    }
    Path file = Tools.write(folder.resolve("benches.v"), benches);
    assertThat(Icarus.simulate(folder, roots, List.of(file), CellModels.of("xcu")))
        .hasSameSizeAs(roots)
        .allMatch(line -> line.endsWith(" differing 0"));
  }

  /** One input changes at a time. Nothing is compared until the unknown start has been flushed. */
  private String bench(String name, String[] columns) {
    String parameters =
        columns.length < 4
            ? ""
            : Item.all(columns[3]).stream()
                .map(
                    each ->
                        ".%s(%d'h%x)"
                            .formatted(
                                each.name(), each.width(), new BigInteger(each.width(), random)))
                .collect(Collectors.joining(", ", "#(", ")"));
    List<Item> inputs = Item.all(columns[2]);
    List<Item> outputs = Item.all(columns[1]);
    String shared = connections(inputs, "in");
    return """
        module %1$s;
          reg [31:0] in = 0;
          tri0 [15:0] expected, found;
          integer seed = %2$d, differing = 0, pin;
          %3$s %4$s peer (%5$s, %6$s);
          OUR_%3$s %4$s ours (%5$s, %7$s);
          initial begin
            repeat (400) begin
              #1 pin = {$random(seed)} %% %8$d;
              in[pin] = !in[pin];
              #1 if ($time > 100 && (expected !== found || ^found === 1'bx)) differing = differing + 1;
            end
            $display("%3$s differing %%0d", differing);
          end
        endmodule
        """
        .formatted(
            name,
            random.nextInt(9999),
            columns[0],
            parameters,
            shared,
            connections(outputs, "expected"),
            connections(outputs, "found"),
            inputs.stream().mapToInt(Item::width).sum());
  }

  private static String connections(List<Item> pins, String vector) {
    List<String> connections = new ArrayList<>();
    int low = 0;
    for (Item pin : pins) {
      connections.add(".%s(%s[%d +: %d])".formatted(pin.name(), vector, low, pin.width()));
      low += pin.width();
    }
    return String.join(", ", connections);
  }
}
