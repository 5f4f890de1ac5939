package weft.device.ice40;

import java.util.Map;
import java.util.Optional;
import weft.device.PadRegisters;
import weft.netlist.Attributes;
import weft.netlist.Net;
import weft.netlist.Register;

/** The registers of {@code SB_IO}: one clock edge and one enable for all, and no reset. */
final class Ice40PadRegisters implements PadRegisters {
  @Override
  public boolean arePartOfPad() {
    return true;
  }

  @Override
  public boolean leavesDirectInput() {
    return false;
  }

  @Override
  public Optional<String> objection(Role role, Register bit, Map<Role, Register> others) {
    if (bit.load().exists() || (role == Role.INPUT && bit.reset().exists())) {
      return Optional.of("the registers of SB_IO have no reset");
    }
    if (role != Role.OUTPUT && bit.init().only() == Net.ONE) {
      return Optional.of("this register of SB_IO cannot start at 1");
    }
    return others.values().stream().allMatch(other -> loadTogether(bit, other))
        ? Optional.empty()
        : Optional.of("its clock or enable differs from that of the pad's other register");
  }

  private static boolean loadTogether(Register first, Register second) {
    boolean always = first.enable() == Net.ONE && second.enable() == Net.ONE;
    return always
        ? first.clock().equals(second.clock())
        : PadRegisters.shareControls(first, second);
  }

  @Override
  public Attributes properties(Role role, Packing packing) {
    return Attributes.NONE;
  }
}
