package weft.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weft.base.Diagnostics;
import weft.constraints.objects.ModuleHeaders;
import weft.constraints.output.SdcWriter;
import weft.device.Target;
import weft.device.ice40.Ice40Family;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.tcl.Console;
import weft.timing.Budget;
import weft.timing.Constraints;
import weft.timing.Deadline;
import weft.timing.Timer;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Labels;
import weft.timing.report.WrittenNames;

/** Random circuits under random clocks and exceptions. */
final class RandomConstraintsTest {
  private static final Target TARGET =
      new Ice40Family().target(new Ice40Family().parts().getFirst());

  private record OwnNames(Netlist netlist) implements WrittenNames {
    @Override
    public String instance(int cell) {
      return netlist.origin(cell).name();
    }

    @Override
    public String net(int net) {
      return "n" + net;
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("weft.staCases", 40));
  }

  /** Every end point has the slack that OpenSTA finds, from the user's file and from ours. */
  @ParameterizedTest
  @MethodSource("seeds")
  void slacksAgreeWithOpenSta(int seed, @TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(seed * 7919L);
    RandomCircuit circuit = new RandomCircuit(random);
    String sdc = RandomSdc.write(random, circuit);
    Path given = Files.writeString(folder.resolve("given.sdc"), sdc);
    Diagnostics diagnostics = new Diagnostics();
    ReadConstraints read = read(circuit.netlist(), given, diagnostics);
    Timer timer = Timer.of(read.netlist(), read.constraints(), TARGET.delays());
    Labels labels = new Labels(timer, new OwnNames(read.netlist()));
    Path forwarded =
        Files.writeString(
            folder.resolve("forwarded.sdc"), SdcWriter.write(read, labels, diagnostics));

    OpenSta sta = new OpenSta(circuit.netlist(), TARGET.delays(), folder);
    assertThat(diagnostics.all()).isEmpty();
    assertThat(slacks(labels)).as(sdc).containsExactlyInAnyOrderEntriesOf(sta.slacks(given));
    assertThat(slacks(labels))
        .as(Files.readString(forwarded))
        .containsExactlyInAnyOrderEntriesOf(sta.slacks(forwarded));
  }

  /** Timed with one arrival and one required time for each net, no end point gains slack. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theBudgetIsSafe(int seed, @TempDir Path folder) throws IOException {
    Random random = new Random(seed * 7919L);
    RandomCircuit circuit = new RandomCircuit(random);
    Path given = Files.writeString(folder.resolve("given.sdc"), RandomSdc.write(random, circuit));
    ReadConstraints read = read(circuit.netlist(), given, new Diagnostics());
    Timer timer = Timer.of(read.netlist(), read.constraints(), TARGET.delays());
    Budget budget = Budget.of(read.netlist(), read.constraints(), TARGET.delays());

    TimingGraph graph = timer.graph();
    long[] arrivals = new long[graph.vertexCount()];
    for (int place = 0; place < arrivals.length; place++) {
      int vertex = graph.vertexAt(place);
      arrivals[vertex] = graph.isNet(vertex) ? budget.arrival(vertex) : Budget.NEVER;
      for (int position = 0; position < graph.faninCount(vertex); position++) {
        int edge = graph.fanin(vertex, position);
        if (!graph.isNet(vertex) || budget.isOnTimedPath(vertex)) {
          arrivals[vertex] =
              Math.max(arrivals[vertex], arrivals[graph.source(edge)] + graph.delay(edge));
        }
      }
    }
    for (Deadline deadline : timer.deadlines()) {
      int net = graph.netAt(deadline.end().vertex());
      assertThat(budget.required(net) - arrivals[net]).isLessThanOrEqualTo(timer.slack(deadline));
    }
  }

  private static ReadConstraints read(Netlist netlist, Path file, Diagnostics diagnostics) {
    var input =
        new ConstraintReader.Input(List.of(file), Constraints.none(), _ -> {}, Console.system());
    ModuleHeaders headers = new ModuleHeaders(new Design(netlist, Map.of()));
    return ConstraintReader.read(input, netlist, headers, TARGET, diagnostics);
  }

  private static Map<String, Long> slacks(Labels labels) {
    Map<String, Long> slacks = new TreeMap<>();
    for (Deadline deadline : labels.timer().deadlines()) {
      Site end = labels.site(deadline.end().vertex());
      if (deadline.requirement().isTimed()) {
        String name = end.isPort() ? end.pin() : labels.owner(end) + "/" + end.pin();
        slacks.merge(name, labels.timer().slack(deadline), Math::min);
      }
    }
    return slacks;
  }
}
