package weft.optimize.pads;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Connectivity;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * The nets by which logic meets the pad of one port bit.
 *
 * @param pad the instantiated pad, or {@link Connectivity#NO_CELL} for one that is to be inserted
 * @param nets what the pad puts out, and what drives its data and its control pin or enable
 */
record PadSite(PortBit bit, int pad, Map<Role, Integer> nets) {
  /** The site of a port bit, unless it has no pad that could take registers. */
  static Optional<PadSite> of(PortBit bit, Netlist netlist, PadPlan plan, Pads pads) {
    int pad = plan.existingPad(bit);
    Map<Role, Integer> nets = new EnumMap<>(Role.class);
    if (pad == Connectivity.NO_CELL) {
      if (pads.registers().arePartOfPad() && !plan.needsPad(bit)) {
        return Optional.empty();
      }
      PortBit.Drive drive = bit.drive(netlist);
      nets.put(Role.INPUT, bit.value());
      nets.put(Role.OUTPUT, drive.data());
      nets.put(Role.ENABLE, drive.enable());
    } else {
      Instance instance = (Instance) netlist.cell(pad);
      Pads.Buffer buffer = pads.buffer(instance).orElse(null);
      if (buffer == null) {
        return Optional.empty();
      }
      nets.put(Role.INPUT, first(instance.driven(buffer.fromPad(), netlist.output(pad))));
      nets.put(Role.OUTPUT, first(instance.pin(buffer.toPad())));
      nets.put(Role.ENABLE, first(instance.pin(buffer.control())));
    }
    nets.values().removeIf(Net::isConstant);
    return Optional.of(new PadSite(bit, pad, nets));
  }

  private static int first(@Nullable Pin pin) {
    return pin == null ? Net.X : first(pin.input());
  }

  private static int first(Signal signal) {
    return signal.isEmpty() ? Net.X : signal.get(0);
  }

  boolean isInstantiated() {
    return pad != Connectivity.NO_CELL;
  }
}
