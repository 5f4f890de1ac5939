package weft.prove.step;

import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;

/**
 * Something that an attempt could not prove.
 *
 * @param what in the user's words, such as {@code register cpu.pc[3]}
 * @param isHard the solver gave up, rather than finding a state in which it fails
 */
public record Doubt(String what, boolean isHard) {
  static String describe(Netlist netlist, int net) {
    Origin origin = netlist.origin(netlist.driverIndex(net));
    return switch (netlist.driver(net)) {
      case Register register ->
          "register " + origin.scope().qualify(register.names().get(netlist.bitOf(net)));
      case Cell.Latch latch ->
          "latch " + origin.scope().qualify(latch.names().get(netlist.bitOf(net)));
      case Memory _ -> "memory " + origin.path();
      case null, default -> "the logic at " + origin.span();
    };
  }
}
