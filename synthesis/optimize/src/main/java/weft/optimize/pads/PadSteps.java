package weft.optimize.pads;

import java.util.Optional;
import weft.device.Pads;
import weft.netlist.Netlist;
import weft.optimize.PassContext;
import weft.timing.Constraints;

/** The three places in the flow where pads and clock buffers are made. */
public final class PadSteps {
  private PadSteps() {}

  /** Before optimisation, while every named net exists: the buffers that attributes ask for. */
  public static Netlist requestedBuffers(
      Netlist flat, Constraints constraints, PassContext context) {
    return context
        .target()
        .pads()
        .map(Pads::clockBuffers)
        .map(
            buffers ->
                RequestedBuffers.run(
                    ClockMultiplexers.run(flat, buffers, constraints, context), buffers, context))
        .orElse(flat);
  }

  /** Before mapping: the pads that take registers in, or that need logic in front of them. */
  public static Netlist beforeMapping(Netlist start, Constraints constraints, PassContext context) {
    Pads pads = context.target().pads().orElse(null);
    if (pads == null) {
      return start;
    }
    Netlist netlist = DifferentialPads.run(start, pads, context);
    netlist = ForwardClocks.run(netlist, pads, context);
    netlist = PackPadRegisters.run(netlist, pads, constraints, context);
    return InsertPads.run(netlist, pads, InsertPads.Stage.BEFORE_MAPPING, context);
  }

  /** After mapping: the clock buffers that the family gets unasked. */
  public static Netlist withClockBuffers(Netlist mapped, PassContext context) {
    Pads pads = context.target().pads().orElse(null);
    return pads == null || !context.options().insertPads()
        ? mapped
        : InsertClockBuffers.run(mapped, pads, context);
  }

  /** The netlist with every pad. */
  public static Netlist withPads(Netlist mapped, PassContext context) {
    return context
        .target()
        .pads()
        .map(pads -> InsertPads.run(mapped, pads, InsertPads.Stage.COMPLETE, context))
        .orElse(mapped);
  }

  /** The netlist without the pads that nextpnr inserts itself, if it inserts any. */
  public static Optional<Netlist> forPlacer(Netlist mapped, PassContext context) {
    return context
        .target()
        .pads()
        .filter(pads -> pads.placerAddsPlainPads() && context.options().insertPads())
        .map(pads -> InsertPads.run(mapped, pads, InsertPads.Stage.FOR_PLACER, context));
  }
}
