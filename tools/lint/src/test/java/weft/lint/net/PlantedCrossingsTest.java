package weft.lint.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weft.lint.Runs;
import weft.lint.net.Link.Plan;
import weft.lint.report.Finding;

/** Generates designs of several clocks and both languages, with and without defects. */
final class PlantedCrossingsTest {
  /** A longer campaign sets this property. */
  private static final int SEEDS = Integer.getInteger("weft.lint.seeds", 12);

  private static final int CLOCKS = 4;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void correctDesignsHaveNoFinding(int seed) {
    List<Plan> correct = Arrays.stream(Plan.values()).filter(plan -> plan.rule.isEmpty()).toList();
    List<Plan> plans = Stream.concat(correct.stream(), correct.stream()).toList();
    assertThat(rulesByLink(plans, new Random(seed))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPlantedDefectIsFoundInItsOwnUnitAndNothingElse(int seed) {
    Random random = new Random(seed);
    List<Plan> plans = new ArrayList<>(List.of(Plan.values()));
    Collections.shuffle(plans, random);
    Map<String, Set<String>> planted = new TreeMap<>();
    plans.stream()
        .filter(plan -> !plan.rule.isEmpty())
        .forEach(plan -> planted.put(instance(plans.indexOf(plan), plan), Set.of(plan.rule)));
    assertThat(rulesByLink(plans, random)).isEqualTo(planted);
  }

  private static String instance(int number, Plan plan) {
    return "u" + number + "_" + plan.name().toLowerCase(Locale.ROOT);
  }

  private Map<String, Set<String>> rulesByLink(List<Plan> plans, Random random) {
    Runs run =
        new Runs(folder)
            .only(
                "cdc-logic",
                "cdc-first-stage",
                "cdc-unsync",
                "cdc-bus",
                "cdc-re*",
                "cdc-duplicate");
    run.source(
        "sync.v",
        UnitDraft.synchronizer(Link.SYNCHRONIZERS.getFirst(), false, 2 + random.nextInt(2)));
    run.source(
        "sync.vhd",
        UnitDraft.synchronizer(Link.SYNCHRONIZERS.getLast(), true, 2 + random.nextInt(2)));
    StringBuilder top = new StringBuilder(head(plans.size()));
    for (int number = 0; number < plans.size(); number++) {
      UnitDraft unit = Link.draft("link" + number, plans.get(number), random);
      run.source(unit.fileName(), unit.text());
      int from = random.nextInt(CLOCKS);
      int to = (from + 1 + random.nextInt(CLOCKS - 1)) % CLOCKS;
      top.append(
          "link%1$d %2$s(.clk_a(%3$s), .rst_a(rst[%4$d]), .clk_b(%5$s), .rst_b(rst[%6$d]), .d(taken%4$d), .q(q[4 * %1$d +: 4]));\n"
              .formatted(
                  number,
                  instance(number, plans.get(number)),
                  clock(from, random),
                  from,
                  clock(to, random),
                  to));
    }
    Map<String, Set<String>> rules = new TreeMap<>();
    for (Finding finding : run.source("top.v", top + "endmodule\n").findings()) {
      for (String path : finding.instances()) {
        String link = path.replaceFirst("^top\\.([^.]*).*", "$1");
        rules.computeIfAbsent(link, _ -> new TreeSet<>()).add(finding.rule().id());
      }
    }
    return rules;
  }

  /** Each domain has a register of data, and a reset synchroniser on the one reset port. */
  private static String head(int links) {
    StringBuilder head =
        new StringBuilder(
            """
            module top(input [3:0] clk, input [3:0] run, input arst, input [3:0] d, output [%d:0] q);
            wire [3:0] rst;
            wire [3:0] gated = clk & run, inverted = ~clk;
            """
                .formatted(UnitDraft.WIDTH * links - 1));
    for (int domain = 0; domain < CLOCKS; domain++) {
      head.append(
          """
          reg [3:0] taken%1$d;
          reg [1:0] held%1$d;
          always @(posedge clk[%1$d]) taken%1$d <= d;
          always @(posedge clk[%1$d] or posedge arst) if (arst) held%1$d <= 3; else held%1$d <= held%1$d << 1;
          assign rst[%1$d] = held%1$d[1];
          """
              .formatted(domain));
    }
    return head.toString();
  }

  private static String clock(int domain, Random random) {
    return List.of("clk", "gated", "inverted").get(random.nextInt(3)) + "[" + domain + "]";
  }
}
