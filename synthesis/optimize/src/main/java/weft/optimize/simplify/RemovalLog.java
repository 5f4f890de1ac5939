package weft.optimize.simplify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Origin;
import weft.optimize.Findings;

/** The bits removed from one register, logged as one line for each reason. */
final class RemovalLog {
  private final Origin register;
  private final Map<String, List<String>> bitsByReason = new LinkedHashMap<>();

  RemovalLog(Origin register) {
    this.register = register;
  }

  void add(String bit, String reason) {
    bitsByReason.computeIfAbsent(reason, _ -> new ArrayList<>()).add(register.scope().qualify(bit));
  }

  void writeTo(Findings findings) {
    bitsByReason.forEach(
        (reason, bits) ->
            findings.log("Removed register " + String.join(", ", bits) + ": " + reason));
  }
}
