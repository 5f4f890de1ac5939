package weft.optimize.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.device.FlipFlops;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/** Builds flip-flops that power up as their source says, whatever the family's own do. */
final class StartValues {
  private final PassContext context;
  private final FlipFlops flipFlops;
  private final Builder builder;

  /** For the controls of some registers, a net that is 0 until one of them first acts. */
  private final Map<Controls, Integer> touched = new HashMap<>();

  private record Controls(Clock clock, int enable, int load) {}

  StartValues(PassContext context, Builder builder) {
    this.context = context;
    this.builder = builder;
    flipFlops = context.target().flipFlops();
  }

  /** Whether a set or reset to this value keeps a flip-flop from powering up as the bit must. */
  boolean conflicts(Register bit, Signal forced) {
    int init = bit.init().only();
    return flipFlops.startValue() == FlipFlops.StartValue.AS_RESET
        && Net.isKnown(init)
        && Net.isKnown(forced.only())
        && forced.only() != init;
  }

  /** Builds a bit that has at most a constant load or a reset with no conflict. */
  int flipFlop(Register bit, Origin origin) {
    if (flipFlops.startValue() == FlipFlops.StartValue.ZERO && bit.init().only() == Net.ONE) {
      return builder.not(add(complement(bit), origin));
    }
    if (bit.load().exists() && conflicts(bit, bit.load().value())) {
      context.diagnostics().report(MapProblem.EMULATED_START, origin.span(), origin.path());
      Controls controls = new Controls(bit.clock(), bit.enable(), bit.load().active());
      int hasChanged = touched.computeIfAbsent(controls, _ -> touched(controls, origin));
      return builder.mux(
          hasChanged, add(bit.withInit(bit.load().value()), origin), bit.init().only());
    }
    return add(bit, origin);
  }

  /** One flag remembers a clock edge that did something, and one a load between two edges. */
  private int touched(Controls controls, Origin origin) {
    int acts = builder.or(controls.enable(), controls.load());
    int clocked = flag(controls.clock(), acts, origin.anonymous().withName(origin.name() + "_ran"));
    Origin second = origin.anonymous().withName(origin.name() + "_was_loaded");
    int loaded = flag(new Clock(controls.load(), true), Net.ONE, second);
    return builder.or(builder.or(clocked, loaded), controls.load());
  }

  private int flag(Clock clock, int enable, Origin origin) {
    List<String> names = List.of(origin.name());
    Register flag = Register.plain(clock, Signal.of(Net.ONE), Signal.of(Net.ZERO), names);
    return add(flag.withEnable(enable), origin);
  }

  private int add(Register bit, Origin origin) {
    return builder.add(flipFlops.primitive(builder, bit), origin).only();
  }

  private Register complement(Register bit) {
    Register.Reset reset = bit.reset();
    return new Register(
        bit.clock(),
        builder.not(bit.data()),
        bit.enable(),
        new Register.Reset(reset.active(), builder.not(reset.value()), reset.needsEnable()),
        new Register.Load(bit.load().active(), builder.not(bit.load().value())),
        builder.not(bit.init()),
        bit.names());
  }
}
