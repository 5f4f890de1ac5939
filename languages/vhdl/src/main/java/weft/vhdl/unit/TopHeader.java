package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weft.netlist.Direction;
import weft.netlist.EntityHeader;
import weft.netlist.EntityHeader.Part;
import weft.netlist.Signal;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** Describes the generics and ports of a top, for a VHDL netlist to declare them again. */
final class TopHeader {
  private final Formals formals;
  private final TypeText text;

  private TopHeader(Formals formals) {
    this.formals = formals;
    this.text = new TypeText(formals.inside());
  }

  static EntityHeader of(Formals formals) {
    TopHeader header = new TopHeader(formals);
    List<EntityHeader.Generic> generics = header.generics();
    List<EntityHeader.TypedPort> ports = header.ports();
    return new EntityHeader(header.text.libraries(), generics, ports);
  }

  private List<EntityHeader.Generic> generics() {
    List<EntityHeader.Generic> generics = new ArrayList<>();
    formals
        .generics()
        .forEach(
            (generic, constant) -> {
              String value =
                  TypeText.isVisible(generic.type())
                      ? text.value(generic.type(), constant.read(formals.inside().run()))
                      : null;
              if (value != null) {
                String type = text.typeMark(generic.subtype());
                generics.add(new EntityHeader.Generic(generic.name(), type, value));
              }
            });
    return generics;
  }

  /** An inout port can only keep its type if each of its scalars is a wire. */
  private List<EntityHeader.TypedPort> ports() {
    List<EntityHeader.TypedPort> ports = new ArrayList<>();
    for (Map.Entry<DataObject, Layout> entry : formals.ports().entrySet()) {
      DataObject port = entry.getKey();
      if (!TypeText.isVisible(port.type())) {
        continue;
      }
      List<Part> parts = new ArrayList<>();
      addParts(parts, "", port.type(), entry.getValue());
      if (Formals.directionOf(port) != Direction.INOUT
          || parts.stream().allMatch(EntityHeader.Logic.class::isInstance)) {
        ports.add(typed(port, entry.getValue(), parts));
      }
    }
    return ports;
  }

  private EntityHeader.TypedPort typed(DataObject port, Layout layout, List<Part> parts) {
    String subtype = text.indication(port.subtype(), layout);
    Datum fallback = formals.defaultOf(port);
    String value = fallback == null ? null : text.value(port.type(), fallback);
    return new EntityHeader.TypedPort(
        Formals.nameOf(port),
        port.name(),
        port.mode() == DataObject.Mode.NONE ? "in" : port.mode().name().toLowerCase(Locale.ROOT),
        value == null || Formals.directionOf(port).drives() ? subtype : subtype + " := " + value,
        parts);
  }

  private void addParts(List<Part> parts, String selector, Type type, Layout layout) {
    switch (type) {
      case Type.ArrayType array -> addElements(parts, selector + "(", array, 0, (ArrayOf) layout);
      case Type.RecordType record -> {
        for (int i = 0; i < record.fields().size(); i++) {
          Type.RecordType.Field field = record.fields().get(i);
          Layout ofField = ((RecordOf) layout).fields().get(i);
          addParts(parts, selector + "." + field.name(), field.subtype().type(), ofField);
        }
      }
      default -> parts.add(scalar(selector, type, (Scalar) layout));
    }
  }

  private void addElements(
      List<Part> parts, String opened, Type.ArrayType array, int dimension, ArrayOf layout) {
    Type indexType = array.indices().get(dimension).type();
    for (int offset = 0; offset < layout.bounds().length(); offset++) {
      String indexed = opened + text.position(indexType, layout.bounds().indexAt(offset));
      if (dimension + 1 < array.indices().size()) {
        addElements(parts, indexed + ", ", array, dimension + 1, (ArrayOf) layout.element());
      } else {
        addParts(parts, indexed + ")", array.element().type(), layout.element());
      }
    }
  }

  private Part scalar(String selector, Type type, Scalar layout) {
    if (layout.kind() == Layout.Kind.LOGIC) {
      return new EntityHeader.Logic(selector);
    }
    List<Signal> codes = layout.codes();
    Bounds range = layout.range();
    return codes == null
        ? new EntityHeader.Counted(
            selector, text.name(type), layout.width(), range.low(), range.high())
        : new EntityHeader.Coded(
            selector, text.name(type), codes.stream().map(Signal::toBits).toList());
  }
}
