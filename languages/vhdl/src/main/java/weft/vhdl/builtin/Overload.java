package weft.vhdl.builtin;

import java.util.List;
import weft.netlist.Signal;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Datum.Vector;

/** The name of a subprogram and the types of its parameters. */
record Overload(String name, List<TypeClass> types) {
  int count() {
    return types.size();
  }

  TypeClass type(int index) {
    return types.get(index);
  }

  /** The same overload in a package that reads plain vectors as numbers of a kind. */
  Overload reading(TypeClass number) {
    return new Overload(
        name, types.stream().map(type -> type == TypeClass.VECTOR ? number : type).toList());
  }

  /** An argument of a call, as a number. */
  Operand operand(Call call, int index) {
    return switch (call.argument(index)) {
      case Vector vector -> new Operand(vector.codes(), type(index) == TypeClass.SIGNED);
      case Bit bit -> new Operand(Signal.of(bit.code()), false);
      default -> Operand.of(call.discrete(index));
    };
  }
}
