package weft.vhdl.unit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Span;
import weft.elaborate.Boundary;
import weft.elaborate.CaseBlind;
import weft.elaborate.DesignLibrary;
import weft.elaborate.DesignUnit;
import weft.elaborate.UnitRequest;
import weft.netlist.Range;
import weft.netlist.Value;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/**
 * The maps of a unit in another language that no component declares. A formal that is given an
 * aggregate, or is associated in parts, has the bounds that the unit gives it under these generics.
 */
final class ImpliedActuals implements Formals.Actuals {
  private final MappedActuals mapped;
  private final DesignLibrary library;
  private final DesignUnit unit;
  private final Span site;
  private final Map<String, Value> parameters = new LinkedHashMap<>();

  ImpliedActuals(MappedActuals mapped, DesignLibrary library, DesignUnit unit, Span site) {
    this.mapped = mapped;
    this.library = library;
    this.unit = unit;
    this.site = site;
  }

  @Override
  public @Nullable Datum generic(Evaluator inside, DataObject formal, Layout layout) {
    String name = spelling(formal, unit.parameterNames());
    Layout sized = layout;
    if (layout instanceof ArrayOf array
        && takesBoundsOfUnit(formal, mapped.generics())
        && boundary().parameters().get(name) instanceof Value.Vector(Bits bits, _)) {
      sized = array.withBounds(Bounds.downToZero(bits.width()));
    }
    Datum datum = mapped.generic(inside, formal, sized);
    Value value =
        datum == null
            ? null
            : ForeignValues.of(inside, formal.type(), Reference.constant(sized, datum));
    if (name != null && value != null) {
      parameters.put(name, value);
    }
    return datum;
  }

  @Override
  public Layout port(DataObject formal, Layout layout) {
    if (layout instanceof ArrayOf array && takesBoundsOfUnit(formal, mapped.ports())) {
      String name = spelling(formal, unit.portNames());
      for (Boundary.Pin pin : boundary().pins()) {
        if (pin.name().equals(name)) {
          Range range = pin.range();
          return array.withBounds(
              new Bounds(range.left(), range.right(), range.left() < range.right()));
        }
      }
    }
    return mapped.port(formal, layout);
  }

  private static boolean takesBoundsOfUnit(DataObject formal, List<Association> map) {
    return PortMap.of(formal, map).stream()
        .anyMatch(
            association ->
                !association.isWhole()
                    || association.converted() != null
                    || association.actual() instanceof Expr.ArrayAggregate);
  }

  private Boundary boundary() {
    return library.boundary(unit, new UnitRequest.Foreign(site, parameters, Map.of()));
  }

  private @Nullable String spelling(DataObject formal, List<String> declared) {
    return CaseBlind.match(
        Formals.nameOf(formal), declared, site, mapped.outer().context().diagnostics());
  }
}
