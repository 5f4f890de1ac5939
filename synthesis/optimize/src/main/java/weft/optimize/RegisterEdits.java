package weft.optimize;

import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** What several passes ask of a register, or do to one. */
public final class RegisterEdits {
  private static final String STATE = Attribute.PRIVATE + "state";

  private RegisterEdits() {}

  /** The origin of a state machine's register, whose bits are no stages of a delay line. */
  public static Origin asState(Origin register) {
    return with(register, STATE, Value.of(1));
  }

  public static boolean isState(Origin register) {
    return register.attributes().isOn(STATE);
  }

  /** Whether the user wants a register left as it is, by its own attribute or its module's. */
  public static boolean isPreserved(Origin register) {
    Attribute inherited = register.inherited("syn_preserve");
    return register.attributes().preservesRegister() || (inherited != null && inherited.isOn());
  }

  /** The origin of a register that later passes must leave as it is. */
  public static Origin preserved(Origin register) {
    return with(register, "syn_preserve", Value.of(1));
  }

  public static Origin with(Origin origin, String attribute, Value value) {
    return origin.withAttributes(origin.attributes().plus(new Attribute(attribute, value, null)));
  }

  /** What a register takes at a clock edge, with its enable and synchronous reset as logic. */
  public static Signal next(Builder builder, Register register, Signal present) {
    Register.Reset reset = register.reset();
    int resets =
        reset.needsEnable() ? builder.and(reset.active(), register.enable()) : reset.active();
    return builder.mux(
        resets, reset.value(), builder.mux(register.enable(), register.data(), present));
  }

  /** A register that ignores the clock edges at which a net is 0. */
  public static Register enabledBy(Builder builder, Register register, int enable) {
    Register.Reset reset = register.reset();
    int resets = reset.needsEnable() ? reset.active() : builder.and(reset.active(), enable);
    return register
        .withEnable(builder.and(register.enable(), enable))
        .withReset(new Register.Reset(resets, reset.value(), reset.needsEnable()));
  }
}
