package weft.optimize.simplify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Origin;
import weft.optimize.Findings;
import weft.optimize.Removal;

/** The bits removed from one register, logged as one line for each reason. */
final class RemovalLog {
  private record Cause(String reason, String survivor) {}

  private final Origin register;
  private final Map<Cause, List<String>> bitsByCause = new LinkedHashMap<>();

  RemovalLog(Origin register) {
    this.register = register;
  }

  void add(String bit, String reason) {
    add(bit, new Cause(reason, ""));
  }

  /** A bit that has the same values as one of another register. */
  void addDuplicate(String bit, String survivor) {
    add(bit, new Cause("it duplicates " + survivor, survivor));
  }

  private void add(String bit, Cause cause) {
    bitsByCause.computeIfAbsent(cause, _ -> new ArrayList<>()).add(bit);
  }

  void writeTo(Findings findings) {
    bitsByCause.forEach(
        (cause, bits) ->
            findings.add(new Removal(register, bits, cause.reason(), cause.survivor())));
  }
}
