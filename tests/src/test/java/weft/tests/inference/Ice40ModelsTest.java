package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.base.SourceFile;
import weft.device.Family;
import weft.device.ice40.Ice40Family;
import weft.tests.harness.Icarus;
import weft.tests.harness.Tools;

/** Runs each of our models beside Yosys's under random inputs and random parameters. */
class Ice40ModelsTest {
  private static final Path PEER = Path.of("/usr/share/yosys/ice40/cells_sim.v");
  private static final int STEPS = 1000;
  private static final Pattern HEADER =
      Pattern.compile("module (\\w+) (?:#\\((.*?)\\) )?\\((.*?)\\);", Pattern.DOTALL);
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(input|output|inout|parameter)(?: reg)?(?: \\[(\\d+):0])?|(\\w+)(?: = [^,]+)?");
  private static final Pattern CLOCK = Pattern.compile("C|.*CLKN?|CLOCK");
  private static final Pattern RARE = Pattern.compile(".*RST.*|SLEEP|STANDBY");

  /** The peer's models of these do not hold the enable for the second edge, as SB_IO's does. */
  private static final String PADS_WITH_PLAIN_ENABLE = "SB_IO_OD|SB_IO_I3C";

  private static final int WARM_UP = 400;

  private final SplittableRandom random = new SplittableRandom(1);
  private final String models = models();

  private record Declared(String kind, String name, int width) {}

  private static String models() {
    Family family = new Ice40Family();
    return family.target(family.parts().getFirst()).models().stream()
        .map(SourceFile::text)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void declaresThePortsAndParametersThatThePeerHas() throws IOException {
    Map<String, List<String>> peer = new TreeMap<>();
    Matcher module =
        Pattern.compile("(?ms)^module (SB_\\w+)\\s*\\((.*?)\\);(.*?)^endmodule")
            .matcher(Files.readString(PEER));
    while (module.find()) {
      List<String> names = new ArrayList<>();
      declarations(
              module.group(2).replaceAll("//.*|`\\w+(\\(.*\\))?", "").replaceAll("[ \t]+", " "))
          .forEach(port -> names.add(port.toString()));
      Pattern.compile("(?m)^\\s*parameter (?:\\[\\d+:0] )?(\\w+)")
          .matcher(module.group(3))
          .results()
          .forEach(found -> names.add(found.group(1)));
      peer.put(module.group(1), names);
    }
    Map<String, List<String>> ours = new TreeMap<>();
    for (Matcher header = HEADER.matcher(models); header.find(); ) {
      ours.put(
          header.group(1),
          Stream.concat(
                  declarations(header.group(3)).stream().map(Declared::toString),
                  declarations(header.group(2)).stream().map(Declared::name))
              .toList());
    }
    assertThat(ours).containsAllEntriesOf(peer).hasSize(peer.size());
  }

  @ParameterizedTest
  @CsvSource({
    "SB_LUT4|SB_CARRY|SB_GB, 3",
    "SB_DFF.*, 1",
    "SB_RAM40_4K, 24",
    "SB_RAM40_4KN.*, 3",
    "SB_SPRAM256KA, 1",
    "SB_MAC16, 30",
    "SB_IO|SB_GB_IO, 40",
    "SB_IO_OD|SB_IO_I3C, 20"
  })
  void behavesAsThePeer(String types, int variants, @TempDir Path folder) {
    StringBuilder benches = new StringBuilder(models.replace("SB_", "OUR_"));
    List<String> roots = new ArrayList<>();
    for (Matcher header = HEADER.matcher(models); header.find(); ) {
      for (int variant = 0; variant < variants && header.group(1).matches(types); variant++) {
        roots.add(header.group(1) + "_" + variant);
        benches.append(
            bench(
                roots.getLast(),
                header.group(1),
                declarations(header.group(2)),
                declarations(header.group(3))));
      }
    }
    List<String> printed =
        Icarus.simulate(folder, roots, List.of(Tools.write(folder.resolve("benches.v"), benches)));
    assertThat(printed.stream().filter(line -> line.startsWith("SB_")))
        .hasSameSizeAs(roots)
        .allMatch(line -> line.matches("\\w+ differing 0 known [1-9]\\d+"));
  }

  private static List<Declared> declarations(@Nullable String text) {
    List<Declared> all = new ArrayList<>();
    String kind = "";
    int width = 1;
    for (Matcher word = DECLARATION.matcher(text == null ? "" : text); word.find(); ) {
      if (word.group(1) != null) {
        kind = word.group(1);
        width = word.group(2) == null ? 1 : Integer.parseInt(word.group(2)) + 1;
      } else {
        all.add(new Declared(kind, word.group(3), width));
      }
    }
    return all;
  }

  private String bench(String name, String type, List<Declared> parameters, List<Declared> ports) {
    StringBuilder text =
        new StringBuilder(
            "module "
                + name
                + ";\n  integer seed = "
                + random.nextInt(9999)
                + ", differing = 0, known = 0;\n");
    StringBuilder data = new StringBuilder();
    StringBuilder controls = new StringBuilder();
    for (Declared port : ports) {
      String range = " [" + (port.width() - 1) + ":0] ";
      if (port.kind().equals("input")) {
        text.append("  reg" + range + port.name() + ";\n");
        boolean isControl =
            CLOCK.matcher(port.name()).matches() || port.name().matches("R|S|LATCH.*");
        (isControl ? controls : data)
            .append(isControl ? "#2 " : "")
            .append(port.name() + " = " + stimulus(type, port) + ";\n");
      } else {
        text.append("  wire" + range + "peer_" + port.name() + ", our_" + port.name() + ";\n");
      }
      if (port.kind().equals("inout")) {
        text.append(
            "  reg outside; assign (weak0, weak1) {peer_%1$s, our_%1$s} = {2{outside}};\n"
                .formatted(port.name()));
        data.append("outside = $random(seed);\n");
      }
    }
    String values =
        parameters.stream()
            .filter(each -> !each.name().matches("INIT_FILE|IO_STANDARD"))
            .map(each -> "." + each.name() + "(" + value(each) + ")")
            .collect(Collectors.joining(", "));
    String overrides = values.isEmpty() ? "" : " #(" + values + ")";
    text.append(
        "  %s%s peer (%s);\n".formatted(type, overrides, connections(ports, "peer_", true)));
    text.append(
        "  %s%s ours (%s);\n"
            .formatted(type.replace("SB_", "OUR_"), overrides, connections(ports, "our_", true)));
    return text
        + """
          wire [63:0] expected = {%s}, found = {%s};
          initial begin
            repeat (%d) begin
              #2 %s %s
              #2 if (^expected !== 1'bx && $time >= %d) begin
                known = known + 1;
                differing = differing + (expected !== found);
              end
            end
            $display("%s differing %%0d known %%0d", differing, known);
          end
        endmodule
        """
            .formatted(
                connections(ports, "peer_", false),
                connections(ports, "our_", false),
                STEPS,
                data,
                controls,
                type.matches(PADS_WITH_PLAIN_ENABLE) ? WARM_UP : 0,
                name);
  }

  private static String connections(List<Declared> ports, String prefix, boolean withInputs) {
    return ports.stream()
        .filter(port -> withInputs || !port.kind().equals("input"))
        .map(port -> (port.kind().equals("input") ? "" : prefix) + port.name())
        .collect(Collectors.joining(", "));
  }

  private static String stimulus(String type, Declared port) {
    if (RARE.matcher(port.name()).matches()) {
      return "($random(seed) & 31) == 0";
    }
    if (type.matches(PADS_WITH_PLAIN_ENABLE) && port.name().startsWith("CLOCK")) {
      return "1";
    }
    return switch (port.name()) {
      case "POWEROFF" -> "($random(seed) & 1023) != 0";
      case "ADDRESS" -> "$random(seed) & 14'h2001";
      case "RADDR", "WADDR" -> "$random(seed) & 11'h7a3";
      default -> "$random(seed)";
    };
  }

  private String value(Declared parameter) {
    int width = parameter.name().endsWith("_MODE") ? 2 : parameter.width();
    return width + "'b" + Bits.generate(width, _ -> Bit.of(random.nextBoolean()));
  }
}
