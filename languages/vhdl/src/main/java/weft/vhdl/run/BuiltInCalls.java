package weft.vhdl.run;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import weft.vhdl.builtin.Builtins;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.value.Operation;

/** Remembers which subprograms of the built-in packages are operations rather than VHDL text. */
final class BuiltInCalls {
  private final IdentityHashMap<Subprogram, @Nullable Operation> known = new IdentityHashMap<>();

  @Nullable Operation find(Subprogram subprogram) {
    Operation operation = known.get(subprogram);
    String library = subprogram.home().library();
    boolean isStandard = library.equals("ieee") || library.equals("std");
    if (operation == null && isStandard && !known.containsKey(subprogram)) {
      operation =
          Builtins.find(
              subprogram.home().name(),
              Identifiers.key(subprogram.name()),
              subprogram.parameters().stream()
                  .map(formal -> Identifiers.key(formal.type().name()))
                  .toList());
      known.put(subprogram, operation);
    }
    return operation;
  }
}
