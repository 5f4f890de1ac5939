package weft.vhdl.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Operation;

/** Finds the operation behind a subprogram of a built-in package. */
public final class Builtins {
  private Builtins() {}

  /**
   * The operation, or null if the subprogram has a VHDL body or is one of the elaborator's own.
   * Names are in lower case, operators have no quotes, and types are named as their base types.
   */
  public static @Nullable Operation find(String packageName, String name, List<String> types) {
    Overload overload = new Overload(name, types.stream().map(TypeClass::named).toList());
    return switch (packageName) {
      case "textio" -> TextOperations.find(overload, Alphabet.TWO_VALUED);
      case "env" -> simulationControl(name);
      case "math_real" -> RealOperations.find(overload);
      case "std_logic_1164" -> logicOrText(overload, Alphabet.NINE_VALUED, Indexing.FROM_ONE);
      case "std_logic_misc" -> reduction(name);
      case "numeric_std", "numeric_std_unsigned" -> numeric(overload, Alphabet.NINE_VALUED);
      case "numeric_bit", "numeric_bit_unsigned" -> numeric(overload, Alphabet.TWO_VALUED);
      case "std_logic_arith" -> SynopsysOperations.find(overload, Indexing.DOWN_TO_ZERO);
      case "std_logic_unsigned" -> onPlainVectors(overload, TypeClass.UNSIGNED);
      case "std_logic_signed" -> onPlainVectors(overload, TypeClass.SIGNED);
      default -> null;
    };
  }

  private static @Nullable Operation onPlainVectors(Overload overload, TypeClass number) {
    return SynopsysOperations.find(overload.reading(number), Indexing.AS_OPERAND);
  }

  private static @Nullable Operation numeric(Overload overload, Alphabet alphabet) {
    Operation arithmetic = NumericOperations.find(overload.reading(TypeClass.UNSIGNED), alphabet);
    if (arithmetic != null) {
      return arithmetic;
    }
    Indexing withOneBit =
        alphabet == Alphabet.NINE_VALUED ? Indexing.FROM_ONE : Indexing.AS_OPERAND;
    boolean hasOneBit = overload.types().contains(TypeClass.BIT);
    return logicOrText(overload, alphabet, hasOneBit ? withOneBit : Indexing.DOWN_TO_ZERO);
  }

  private static @Nullable Operation logicOrText(
      Overload overload, Alphabet alphabet, Indexing gateResults) {
    Operation logic = LogicOperations.find(overload, gateResults);
    return logic != null ? logic : TextOperations.find(overload, alphabet);
  }

  private static @Nullable Operation reduction(String name) {
    Gate gate = Gate.named(name.replace("_reduce", ""));
    return gate == null
        ? null
        : call -> new Bit(gate.reduce(call.builder(), call.vector(0).codes()));
  }

  /** Hardware has no simulation to stop, and times are counted in femtoseconds. */
  private static Operation simulationControl(String name) {
    return name.equals("resolution_limit") ? _ -> new Whole(1) : _ -> null;
  }
}
