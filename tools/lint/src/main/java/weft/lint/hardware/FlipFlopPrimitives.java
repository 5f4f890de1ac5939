package weft.lint.hardware;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.CellTiming;
import weft.device.Resource;
import weft.device.Target;
import weft.elaborate.process.SourceMarks;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Stands a register in for each instantiated flip-flop, so that a synchroniser built of primitives
 * is seen as one. Only the connections are kept: every set or reset loads 0.
 */
final class FlipFlopPrimitives {
  private static final String DATA_PIN = "D";
  private static final List<String> ENABLE_PINS = List.of("E", "CE", "SP");

  private FlipFlopPrimitives() {}

  static Netlist asRegisters(Netlist netlist, Target target) {
    boolean hasAny = false;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      hasAny |= isFlipFlop(netlist.cell(cell), target);
    }
    if (!hasAny) {
      return netlist;
    }
    Rewriter rewriter = new Rewriter(netlist);
    // An open wire is Z in the end, but is not folded as such.
    rewriter.substitute(Net.Z, rewriter.builder().wire(1).only());
    return rewriter.run(
        (cell, _) ->
            isFlipFlop(netlist.cell(cell), target)
                ? register((Instance) rewriter.mappedCell(cell), rewriter.builder(), target)
                : null);
  }

  private static boolean isFlipFlop(Cell cell, Target target) {
    return cell instanceof Instance instance
        && instance.kind() == Instance.Kind.PRIMITIVE
        && instance.width() == 1
        && target.resource(instance.type()) == Resource.FLIP_FLOP;
  }

  private static @Nullable Signal register(Instance primitive, Builder builder, Target target) {
    List<CellTiming.Clocked> launches = target.delays().timing(primitive).launches();
    Instance.Pin clock = launches.isEmpty() ? null : primitive.pin(launches.getFirst().clock());
    Instance.Pin data = primitive.pin(DATA_PIN);
    if (clock == null || data == null) {
      return null;
    }
    Signal output = builder.wire(1);
    Signal zero = Signal.of(Net.ZERO);
    int enable = Net.ONE;
    int reset = Net.ZERO;
    int load = Net.ZERO;
    for (Instance.Pin pin : primitive.pins()) {
      if (pin.equals(clock) || pin.equals(data) || pin.input().width() != 1) {
        continue;
      }
      if (ENABLE_PINS.contains(pin.name())) {
        enable = pin.input().only();
      } else if (target.flipFlops().isAsynchronous(primitive, pin.name())) {
        load = builder.or(load, pin.input().only());
      } else {
        reset = builder.or(reset, pin.input().only());
      }
    }
    Origin origin = builder.currentOrigin();
    Clock edge = new Clock(clock.input().only(), launches.getFirst().rising());
    Signal next = builder.mux(reset, zero, builder.mux(enable, data.input(), output));
    Register register =
        Register.plain(edge, next, zero, List.of(origin.name()))
            .withLoad(new Register.Load(load, zero));
    Attribute variable =
        new Attribute(SourceMarks.VARIABLE, Value.of(origin.name()), origin.span());
    Signal built = builder.add(register, origin.withAttributes(origin.attributes().plus(variable)));
    builder.connect(output, built);
    return built;
  }
}
