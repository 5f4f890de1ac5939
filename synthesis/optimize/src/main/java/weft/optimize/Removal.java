package weft.optimize;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Origin;

/**
 * Bits of a register that are not in the netlist, all for one reason.
 *
 * @param bits their names within the register's module
 * @param survivor the path of the register that does their work; empty if none does
 */
public record Removal(Origin register, List<String> bits, String reason, String survivor) {
  /** The log's line about it. */
  public String message() {
    List<String> paths = new ArrayList<>();
    for (String bit : bits) {
      paths.add(register.scope().qualify(bit));
    }
    return "Removed register " + String.join(", ", paths) + ": " + reason;
  }
}
