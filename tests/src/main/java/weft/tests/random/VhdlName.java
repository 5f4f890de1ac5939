package weft.tests.random;

import java.util.List;

/** An object of a random VHDL design, or a part of one. */
record VhdlName(String text, VhdlType type, boolean isVariable) {
  VhdlName part(String suffix, VhdlType itsType) {
    return new VhdlName(text + suffix, itsType, isVariable);
  }

  /** The fields or elements; none for a scalar or a vector. */
  List<VhdlName> members() {
    return switch (type) {
      case VhdlType.Fields(_, List<VhdlType> fields) ->
          Dice.times(fields.size(), i -> part(".f" + i, fields.get(i)));
      case VhdlType.Table(_, VhdlType.Whole(int low, int high), VhdlType element) ->
          Dice.times(high - low + 1, i -> part("(" + (low + i) + ")", element));
      default -> List.of();
    };
  }

  String assignment(String value) {
    return text + (isVariable ? " := " : " <= ") + value + ";\n";
  }
}
