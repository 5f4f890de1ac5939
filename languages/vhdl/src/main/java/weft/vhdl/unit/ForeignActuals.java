package weft.vhdl.unit;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.elaborate.Abandoned;
import weft.elaborate.UnitRequest;
import weft.netlist.Value;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Type;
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
    if (value == null
        && given instanceof Value.Text(String text)
        && layout instanceof Layout.ArrayOf) {
      value = ForeignValues.toDatum(inside, formal.type(), layout, codesOf(text));
    }
    if (value == null) {
      inside
          .context()
          .diagnostics()
          .report(
              UnitProblem.GENERIC_MISFIT
                  .at(request.site(), given.asText(), formal.name(), formal.type().name())
                  .withHelp(limitsOf(formal, layout)));
      throw new Abandoned();
    }
    return value;
  }

  /** In Verilog a string is also a vector, of eight bits for each character. */
  private static Value codesOf(String text) {
    byte[] codes = text.getBytes(StandardCharsets.ISO_8859_1);
    return new Value.Vector(Bits.of(codes.length * Byte.SIZE, new BigInteger(1, codes)), false);
  }

  private static @Nullable String limitsOf(DataObject formal, Layout layout) {
    if (layout instanceof Layout.Scalar scalar && formal.type() instanceof Type.IntegerType) {
      return "its range is " + scalar.range();
    }
    return layout instanceof Layout.ArrayOf array && array.constraint() != null
        ? "its length is " + array.bounds().length()
        : null;
  }

  @Override
  public Layout port(DataObject formal, Layout layout) {
    Integer width = request.widths().get(Formals.nameOf(formal));
    return width == null ? layout : ForeignValues.withWidth(layout, width);
  }
}
