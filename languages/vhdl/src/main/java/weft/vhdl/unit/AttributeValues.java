package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Value;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Images;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.AttributeValue;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;

/** Attribute specifications as the attributes of a netlist. */
record AttributeValues(Evaluator evaluator) {
  Attributes of(Named named) {
    if (named.attributes().isEmpty()) {
      return Attributes.NONE;
    }
    List<Attribute> all = new ArrayList<>();
    for (AttributeValue given : named.attributes()) {
      Value value = valueOf(given);
      if (value != null) {
        all.add(new Attribute(Identifiers.plain(given.name()), value, given.span()));
      }
    }
    return new Attributes(List.copyOf(all));
  }

  private @Nullable Value valueOf(AttributeValue given) {
    Type type = given.subtype().type();
    Layout layout = evaluator.layout(given.subtype());
    Datum value = evaluator.valueAs(given.value(), layout);
    if (type instanceof Type.EnumerationType || type instanceof Type.PhysicalType) {
      return Value.of(new Images(evaluator).image(type, value).replace("'", ""));
    }
    return ForeignValues.of(evaluator, type, Reference.constant(layout, value));
  }

  /** What a subtype passes on to its objects: its own attributes, after those of its ancestors. */
  Attributes inherited(Subtype subtype) {
    return switch (subtype) {
      case Subtype.Declared declared when declared.declaresType() -> of(declared.type());
      case Subtype.Declared declared ->
          declared.home().isBuiltIn()
              ? Attributes.NONE
              : inherited(declared.definition()).plus(of(declared));
      case Subtype.Constrained constrained -> inherited(constrained.parent());
      case Subtype.Resolved resolved -> inherited(resolved.parent());
      case Subtype.Base _, Subtype.OfObject _, Subtype.ElementOf _ -> of(subtype.type());
    };
  }
}
