package weft.vhdl.analysis;

import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;

/** What assignments and outputs write to (IEEE 1076, 10.5 and 10.6). */
final class Targets {
  private Targets() {}

  /** Reports unless every name in a target may be written as a signal, or as a variable. */
  static void check(Session session, Expr target, boolean isSignal) {
    switch (target) {
      case Expr.ArrayAggregate aggregate ->
          aggregate.elements().forEach(element -> check(session, element.value(), isSignal));
      case Expr.RecordAggregate aggregate ->
          aggregate.fields().forEach(field -> check(session, field, isSignal));
      case Expr.Conversion conversion -> check(session, conversion.operand(), isSignal);
      default -> checkName(session, target, isSignal);
    }
  }

  private static void checkName(Session session, Expr name, boolean isSignal) {
    DataObject object = Types.objectOf(name);
    if (object == null) {
      if (!isIndirect(name)) {
        throw session.error(
            AnalysisProblem.WRONG_KIND,
            name.span(),
            isSignal ? "a signal" : "a variable",
            "a value");
      }
      return;
    }
    object.markAssigned();
    String kind = Wording.kindOf(object);
    String how =
        switch (object.kind()) {
          case SIGNAL, GUARDED_SIGNAL -> isSignal ? null : " as a variable; its sign is '<='";
          case VARIABLE, SHARED_VARIABLE -> isSignal ? " as a signal; its sign is ':='" : null;
          case CONSTANT, FILE, ALIAS -> "";
        };
    if (how == null && object.mode() == DataObject.Mode.IN) {
      kind = "an input";
      how = "";
    }
    if (how != null) {
      throw session.error(AnalysisProblem.BAD_TARGET, name.span(), object.name(), kind, how);
    }
  }

  /**
   * Whether a name leads through a pointer or a path, so that only elaboration finds its object.
   */
  private static boolean isIndirect(Expr name) {
    return switch (name) {
      case Expr.Dereference _, Expr.ExternalName _, Expr.Reference _ -> true;
      case Expr.Index index -> isIndirect(index.array());
      case Expr.Slice slice -> isIndirect(slice.array());
      case Expr.Field field -> isIndirect(field.record());
      default -> false;
    };
  }
}
