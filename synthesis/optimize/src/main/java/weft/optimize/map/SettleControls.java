package weft.optimize.map;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.timing.Constraints;
import weft.timing.Timer;

/**
 * Makes the last changes to which conditions go to a flip-flop's pins, as attributes ask: direct
 * controls, no enables, and no control sets below a size.
 */
public final class SettleControls {
  /** What flip-flops must have in common to share a slice. */
  private record ControlSet(Clock clock, int enable, int reset, int load) {
    static ControlSet of(Register register) {
      return new ControlSet(
          register.clock(), register.enable(), register.reset().active(), register.load().active());
    }
  }

  private final Netlist netlist;
  private final Loads loads;
  private final Map<ControlSet, Integer> sizes = new HashMap<>();

  private final DelayModel delays;

  /** Null if no clock has a goal. */
  private final @Nullable Timer timer;

  private SettleControls(Netlist netlist, Constraints constraints, DelayModel delays) {
    this.netlist = netlist;
    this.delays = delays;
    timer = constraints.hasGoal() ? Timer.of(netlist, constraints, delays) : null;
    loads = new Loads(netlist);
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register) {
        sizes.merge(ControlSet.of(register), register.width(), Integer::sum);
      }
    }
  }

  public static Netlist run(Netlist start, Constraints constraints, PassContext context) {
    Netlist netlist = DirectControls.run(start, context);
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register
          && netlist.origin(index).inherited("syn_useenables", "syn_reduce_controlset_size")
              != null) {
        SettleControls pass = new SettleControls(netlist, constraints, context.target().delays());
        return Rewriter.rewrite(netlist, pass::settle);
      }
    }
    return netlist;
  }

  private @Nullable Signal settle(int index, Rewriter rewriter) {
    Origin origin = netlist.origin(index);
    if (!(netlist.cell(index) instanceof Register source)
        || origin.attributes().isOn(DirectControls.MARK)) {
      return null;
    }
    Builder builder = rewriter.builder().at(origin.anonymous());
    Register register = source.map(rewriter::map);
    boolean isSmall = isInSmallSet(source, index);
    if (isSmall) {
      register = Controls.resetInLogic(builder, register);
    }
    Attribute usesEnables = origin.inherited("syn_useenables");
    if (isSmall || (usesEnables != null && !usesEnables.isOn())) {
      register = Controls.enableInLogic(builder, register, rewriter.map(netlist.output(index)));
    }
    return builder.add(register, origin);
  }

  private boolean isInSmallSet(Register register, int index) {
    Attribute smallest = netlist.origin(index).inherited("syn_reduce_controlset_size");
    return smallest != null
        && sizes.getOrDefault(ControlSet.of(register), 0) < smallest.number()
        && !isAtPad(register, index)
        && !isCritical(register);
  }

  /** Whether one more LUT before a register would make a path into it late. */
  private boolean isCritical(Register register) {
    Timer known = timer;
    int level = delays.lutDelay() + delays.wireDelay(1);
    Signal sampled =
        Signal.concat(register.data(), Signal.of(register.enable(), register.reset().active()));
    return known != null && !sampled.all(net -> Net.isConstant(net) || known.slack(net) >= level);
  }

  /** Logic would keep a flip-flop that is meant for a pad out of it. */
  private boolean isAtPad(Register register, int index) {
    Attribute packed = netlist.origin(index).inherited("IOB", "syn_useioff");
    return packed != null
        && packed.isOn()
        && (register.data().all(net -> netlist.driver(net) instanceof Cell.Input)
            || netlist.output(index).all(net -> loads.readOnlyBy(net, Loads.PORT)));
  }
}
