package weft.vhdl.unit;

import org.jspecify.annotations.Nullable;
import weft.elaborate.UnitRequest;
import weft.netlist.Value;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.DataObject;
import weft.vhdl.value.Datum;

/** What an instance in another language gives an entity. */
record ForeignActuals(UnitRequest.Foreign request) implements Formals.Actuals {
  @Override
  public @Nullable Datum generic(Evaluator inside, DataObject formal, Layout layout) {
    Value given = request.parameters().get(Formals.nameOf(formal));
    if (given == null) {
      return null;
    }
    Datum value = ForeignValues.toDatum(inside, formal.type(), layout, given);
    if (value == null) {
      throw inside
          .run()
          .at(request.site())
          .abandon(UnitProblem.GENERIC_MISFIT, given.asText(), formal.name(), formal.type().name());
    }
    return value;
  }

  @Override
  public Layout port(DataObject formal, Layout layout) {
    Integer width = request.widths().get(Formals.nameOf(formal));
    return width == null ? layout : ForeignValues.withWidth(layout, width);
  }
}
