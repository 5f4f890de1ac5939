package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/**
 * Puts port bits with {@code syn_diff_io} that carry opposite levels on one differential pad.
 *
 * <p>Two outputs are a pair if one is the complement of the other. Two inputs are a pair if the
 * design stores one of them while they differ; if the attribute is on the ports themselves, a gate
 * such as {@code p & !n} is enough.
 */
final class DifferentialPads {
  private static final String ATTRIBUTE = "syn_diff_io";

  private final Netlist netlist;
  private final List<PortBit> unpaired;
  private final List<Pair> pairs = new ArrayList<>();
  private final Loads loads;
  private final Int2ObjectMap<PortBit> inputs = new Int2ObjectOpenHashMap<>();

  /** The comparisons of the two inputs of a pair, with the constant that each becomes. */
  private final Int2IntMap settled = new Int2IntLinkedOpenHashMap();

  private record Pair(PortBit positive, PortBit negative) {}

  private DifferentialPads(Netlist netlist, List<PortBit> marked) {
    this.netlist = netlist;
    unpaired = new ArrayList<>(marked);
    loads = new Loads(netlist);
  }

  static Netlist run(Netlist netlist, Pads pads, PassContext context) {
    List<PortBit> marked =
        PortBit.allOf(netlist).stream().filter(bit -> bit.isOn(ATTRIBUTE)).toList();
    if (marked.isEmpty()) {
      return netlist;
    }
    PadPlan plan = new PadPlan(netlist, pads, context);
    var pass = new DifferentialPads(netlist, marked.stream().filter(plan::needsPad).toList());
    Pads.Pairs primitive = pads.pairs().orElse(null);
    if (primitive != null) {
      pass.pairOutputs();
      pass.pairInputs();
    }
    for (PortBit bit : pass.unpaired) {
      Attribute own = bit.own(ATTRIBUTE);
      if (own != null) {
        String reason =
            primitive == null
                ? "the family takes a differential I/O standard on one port instead"
                : "no other such port carries its complement";
        context.unmet(own, bit.port().name(), reason);
      }
    }
    return primitive == null || pass.pairs.isEmpty() ? netlist : pass.build(primitive);
  }

  private void pairOutputs() {
    Map<PortBit.Drive, Deque<PortBit>> byDrive = new HashMap<>();
    for (PortBit bit : unpaired) {
      byDrive.computeIfAbsent(bit.drive(netlist), _ -> new ArrayDeque<>()).add(bit);
    }
    for (PortBit negative : List.copyOf(unpaired)) {
      PortBit.Drive drive = negative.drive(netlist);
      if (netlist.driver(drive.data()) instanceof Cell.Not(Signal upright)) {
        var opposite = new PortBit.Drive(upright.get(netlist.bitOf(drive.data())), drive.enable());
        PortBit positive = byDrive.getOrDefault(opposite, new ArrayDeque<>()).poll();
        if (positive != null && positive.port().direction() == negative.port().direction()) {
          pair(positive, negative);
        }
      }
    }
  }

  private void pairInputs() {
    unpaired.stream()
        .filter(bit -> bit.port().direction() == Direction.INPUT)
        .forEach(bit -> inputs.put(bit.value(), bit));
    for (int index = 0; index < netlist.cellCount(); index++) {
      int output = netlist.firstNet(index);
      if (netlist.cell(index) instanceof Cell.Equal(Signal a, Signal b) && a.width() == 1) {
        compared(a.only(), b.only(), output, Net.ZERO);
      } else if (netlist.cell(index) instanceof Cell.Bitwise gate) {
        for (int bit = 0; bit < gate.width(); bit++) {
          if (gate.operator() == Cell.Bitwise.Operator.XOR) {
            compared(gate.a().get(bit), gate.b().get(bit), output + bit, Net.ONE);
          } else {
            combined(gate.a().get(bit), gate.b().get(bit));
          }
        }
      }
    }
  }

  /** Looks at a comparison of two nets, whose output has some level while they differ. */
  private void compared(int a, int b, int output, int whenApart) {
    PortBit first = inputs.get(a);
    PortBit second = inputs.get(b);
    if (first == null || second == null) {
      return;
    }
    if (controlsStoreOf(output, b)) {
      pair(second, first);
    } else if (controlsStoreOf(output, a)) {
      pair(first, second);
    }
    if (pairs.contains(new Pair(first, second)) || pairs.contains(new Pair(second, first))) {
      settled.put(output, whenApart);
    }
  }

  /** Looks at a gate such as {@code p & !n}. */
  private void combined(int a, int b) {
    boolean firstIsInverted = beforeInverter(a) != a;
    PortBit positive = inputs.get(firstIsInverted ? b : a);
    PortBit negative = inputs.get(beforeInverter(firstIsInverted ? a : b));
    if (positive != null
        && negative != null
        && firstIsInverted == (beforeInverter(b) == b)
        && positive.own(ATTRIBUTE) != null
        && negative.own(ATTRIBUTE) != null) {
      pair(positive, negative);
    }
  }

  /** Whether a net, or its complement, enables a latch or register that stores another. */
  private boolean controlsStoreOf(int control, int data) {
    for (int use = 0; use < loads.count(data); use++) {
      int reader = loads.reader(data, use);
      int enable =
          switch (reader == Loads.PORT ? null : netlist.cell(reader)) {
            case Cell.Latch latch -> latch.enable();
            case Register register -> register.enable();
            case null, default -> Net.X;
          };
      if (beforeInverter(enable) == control) {
        return true;
      }
    }
    return false;
  }

  private int beforeInverter(int net) {
    return netlist.driver(net) instanceof Cell.Not(Signal upright)
        ? upright.get(netlist.bitOf(net))
        : net;
  }

  private void pair(PortBit positive, PortBit negative) {
    if (!positive.equals(negative) && unpaired.containsAll(List.of(positive, negative))) {
      unpaired.removeAll(List.of(positive, negative));
      pairs.add(new Pair(positive, negative));
    }
  }

  private Netlist build(Pads.Pairs primitive) {
    Rewriter rewriter = new Rewriter(netlist);
    Builder builder = rewriter.builder();
    PadWiring wiring = new PadWiring(rewriter);
    settled.forEach(rewriter::substitute);
    wiring.copyCells((_, _) -> null);
    for (Pair pair : pairs) {
      PortBit bit = pair.positive();
      PortBit.Drive drive = bit.drive(netlist);
      var use =
          new Pads.Use(
              wiring.pin(bit),
              bit.port().direction().reads(),
              rewriter.map(drive.data()),
              rewriter.map(drive.enable()),
              bit.pull(),
              Map.of());
      builder.at(bit.padOrigin());
      Pads.Pairs.Built built = primitive.build(builder, use, wiring.pin(pair.negative()));
      wiring.connect(bit, built.positive());
      int opposite = builder.not(built.positive().readBack());
      wiring.connect(pair.negative(), new Pads.Sides(built.negativeDrive(), opposite));
    }
    return Rewriter.refold(wiring.finish());
  }
}
