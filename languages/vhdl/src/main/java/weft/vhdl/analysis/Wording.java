package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;

/** How messages name types, subprograms and the kinds of names. */
final class Wording {
  private static final int MAX_CANDIDATES = 6;

  private Wording() {}

  /** The name that users know a base type by. */
  static String of(Type type) {
    if (!type.home().isBuiltIn()) {
      return type.name();
    }
    return Identifiers.key(type.name())
        .replace("unresolved_", "")
        .replace("universal_", "")
        .replace("std_ulogic", "std_logic");
  }

  /** With its package or line, to tell it from another of its name. */
  static String inFull(Type type) {
    String home = type.home().name();
    return of(type) + (home.isEmpty() ? " of line " + type.span().line() : " of " + home);
  }

  static String profile(List<Type> parameters, @Nullable Type result) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    for (Type parameter : parameters) {
      types.add(of(parameter));
    }
    return types + (result == null ? "" : " return " + of(result));
  }

  static String of(Subprogram subprogram) {
    String name = subprogram.name();
    String home = subprogram.home().name();
    boolean isOperator = name.isEmpty() || isOperator(name);
    return (isOperator ? '"' + name + '"' : name)
        + profile(Types.parameterTypes(subprogram), Types.resultType(subprogram))
        + (home.isEmpty() ? "" : " in " + home);
  }

  static boolean isOperator(String name) {
    Operation operation = Predefined.operationOf(name);
    return operation != null && operation.compareTo(Operation.CONCATENATE) <= 0;
  }

  /** Help text that lists candidates; null if there are none. */
  static @Nullable String candidates(List<String> descriptions) {
    List<String> distinct = new ArrayList<>(new LinkedHashSet<>(descriptions));
    if (distinct.isEmpty()) {
      return null;
    }
    int more = distinct.size() - MAX_CANDIDATES;
    return (distinct.size() == 1 ? "the only candidate is " : "the candidates are ")
        + String.join("; ", more > 0 ? distinct.subList(0, MAX_CANDIDATES) : distinct)
        + (more > 0 ? "; and " + more + " more" : "");
  }

  static String kindOf(Meaning meaning) {
    return switch (meaning) {
      case Operand operand -> operand.describe();
      case Meaning.Overloads _, Symbol.Callable _, Symbol.Literal _ -> "a subprogram or literal";
      case Meaning.Bounds _, Meaning.Ranged _ -> "a range";
      case Symbol.SubprogramTemplate _ -> "a generic subprogram";
      case Symbol.Data(var object) -> kindOf(object);
      case Symbol.Mark _, Symbol.Incomplete _ -> "a type";
      case Symbol.Unit _ -> "a unit";
      case Symbol.Attribute _ -> "an attribute";
      case Symbol.ComponentName _ -> "a component";
      case Symbol.Library _ -> "a library";
      case Symbol.PackageName _, Symbol.VendorPackage _ -> "a package";
      case Symbol.PackageTemplate _ -> "a generic package";
      case Symbol.LibraryUnit(var source) -> source.kind();
      case Symbol.Foreign _ -> "no VHDL unit";
      case Symbol.Construct(var named) -> named instanceof Label ? "a label" : "a design unit";
      case Symbol.Group _ -> "a group";
      case Symbol.Failed _ -> "in error";
    };
  }

  static String kindOf(DataObject object) {
    return switch (object.kind()) {
      case CONSTANT -> "a constant";
      case SIGNAL, GUARDED_SIGNAL -> "a signal";
      case VARIABLE, SHARED_VARIABLE -> "a variable";
      case FILE -> "a file";
      case ALIAS -> "an alias";
    };
  }

  /** Help for a name that a well-known package declares; null for any other. */
  static @Nullable String missingUse(String key) {
    String declaring =
        switch (key) {
          case "std_logic", "std_ulogic", "std_logic_vector", "std_ulogic_vector" ->
              "ieee.std_logic_1164";
          case "unsigned", "signed", "to_integer", "to_unsigned", "to_signed", "resize" ->
              "ieee.numeric_std";
          case "conv_integer", "conv_std_logic_vector", "conv_unsigned" -> "ieee.std_logic_arith";
          case "or_reduce", "and_reduce", "xor_reduce" -> "ieee.std_logic_misc";
          case "log2", "ceil", "floor", "math_pi" -> "ieee.math_real";
          case "line", "text", "readline" -> "std.textio";
          default -> null;
        };
    return declaring == null ? null : "put 'use " + declaring + ".all;' before this design unit";
  }
}
