package weft.vhdl.run;

import weft.vhdl.builtin.Builtins;
import weft.vhdl.value.Operation;

/** Remembers which subprograms of the built-in packages are operations rather than VHDL text. */
final class BuiltInCalls {
  private final Map<Subprogram, @Nullable Operation> known = new IdentityHashMap<>();

  @Nullable Operation find(Subprogram subprogram) {
    Operation operation = known.get(subprogram);
    if (operation == null && !known.containsKey(subprogram)) {
      Subtype result = subprogram.result();
      operation =
          Builtins.find(
              subprogram.home().name(),
              Identifiers.key(subprogram.name()),
              subprogram.parameters().stream().map(formal -> Identifiers.key(formal.type().name())).toList(),
              result == null ? null : Identifiers.key(result.type().name()));
      known.put(subprogram, operation);
    }
    return operation;
  }
}
