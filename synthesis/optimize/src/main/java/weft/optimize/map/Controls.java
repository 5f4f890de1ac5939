package weft.optimize.map;

import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;

/** Moves a register's synchronous controls from its pins into the logic before its data. */
public final class Controls {
  private Controls() {}

  /** Whether the user leaves it to Weft where a register's controls go. */
  public static boolean mayMove(Origin register) {
    return !register.attributes().isOn(DirectControls.MARK)
        && register.inherited("syn_useenables") == null
        && register.inherited("IOB", "syn_useioff") == null;
  }

  public static Register resetInLogic(Builder builder, Register register) {
    Register.Reset reset = register.reset();
    int enable =
        reset.needsEnable() ? register.enable() : builder.or(register.enable(), reset.active());
    return register
        .withData(builder.mux(reset.active(), reset.value(), register.data()))
        .withEnable(enable)
        .withReset(Register.Reset.none(register.width()));
  }

  /** The reset stays on its pin. */
  public static Register enableInLogic(Builder builder, Register register, Signal output) {
    return withFreeReset(builder, register)
        .withData(builder.mux(register.enable(), register.data(), output))
        .withEnable(Net.ONE);
  }

  /** The same register with a reset that acts whatever the enable is. */
  static Register withFreeReset(Builder builder, Register register) {
    Register.Reset reset = register.reset();
    return reset.needsEnable()
        ? register.withReset(
            new Register.Reset(
                builder.and(reset.active(), register.enable()), reset.value(), false))
        : register;
  }
}
