package weft.optimize.retime;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Scope;
import weft.optimize.Findings;

/** Tells which flip-flops a pass has added and removed. */
final class MoveLog {
  private MoveLog() {}

  static void write(String pass, Netlist before, Netlist after, Findings findings) {
    Set<String> removed = flipFlops(before);
    Set<String> added = flipFlops(after);
    Set<String> kept = new HashSet<>(removed);
    kept.retainAll(added);
    removed.removeAll(kept);
    added.removeAll(kept);
    findings.log(
        "%s added %d registers and removed %d".formatted(pass, added.size(), removed.size()));
    added.forEach(name -> findings.log("   added " + name));
    removed.forEach(name -> findings.log("   removed " + name));
  }

  private static Set<String> flipFlops(Netlist netlist) {
    Set<String> names = new LinkedHashSet<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register) {
        Scope scope = netlist.origin(index).scope();
        register.names().forEach(name -> names.add(scope.qualify(name)));
      }
    }
    return names;
  }
}
