package weft.vhdl.run;

import java.util.ArrayList;
import java.util.List;
import weft.elaborate.ValueNames;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;

/** Tells {@link ValueNames} of the literals and constants that may name the states of a machine. */
record NamedValues(Evaluator evaluator) {
  Datum literal(Expr.EnumerationLiteral literal) {
    Type.EnumerationType type = literal.type();
    if (!type.home().isBuiltIn() && evaluator.layout(type) instanceof Layout.Scalar layout) {
      List<String> literals = type.literals();
      names().noteFamily(literal.span(), () -> members(literals, layout));
    }
    return evaluator.literal(type, literal.position());
  }

  private static List<ValueNames.Named> members(List<String> literals, Layout.Scalar layout) {
    List<Signal> codes = layout.codes();
    List<ValueNames.Named> members = new ArrayList<>();
    for (int position = 0; position < literals.size(); position++) {
      Signal code = codes == null ? Signal.constant(layout.width(), position) : codes.get(position);
      members.add(new ValueNames.Named(literals.get(position), code));
    }
    return members;
  }

  /** Passes on the value of an object. */
  Datum object(Expr.Reference reference, Datum value) {
    if (reference.object().kind() == DataObject.Kind.CONSTANT
        && value instanceof Datum.Vector vector
        && vector.codes().all(code -> code == Net.ZERO || code == Net.ONE)) {
      names().noteConstant(reference.span(), vector.codes());
    }
    return value;
  }

  private ValueNames names() {
    return evaluator.context().workspace().valueNames();
  }
}
