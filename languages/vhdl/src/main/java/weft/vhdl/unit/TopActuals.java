package weft.vhdl.unit;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Severity;
import weft.base.SourceFile;
import weft.netlist.Value;
import weft.vhdl.run.Context;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Entity;
import weft.vhdl.value.Datum;

/** The overrides of the top's generics, as the user typed them. */
final class TopActuals implements Formals.Actuals {
  private static final String SIZED_LITERAL = "(?i)(\\d{0,4})'([bodh])([0-9a-f_]+)";

  private final Entity entity;
  private final Map<DataObject, String> texts = new HashMap<>();

  TopActuals(Context context, Entity entity, Map<String, String> overrides) {
    this.entity = entity;
    List<DataObject> generics = entity.header().generics();
    overrides.forEach(
        (name, text) ->
            generics.stream()
                .filter(generic -> Formals.nameOf(generic).equalsIgnoreCase(name))
                .findFirst()
                .ifPresentOrElse(
                    generic -> texts.put(generic, text), () -> unknown(context, name)));
  }

  private void unknown(Context context, String name) {
    List<String> names = entity.header().generics().stream().map(Formals::nameOf).toList();
    boolean isError = context.workspace().options().unknownParameterIsError();
    context
        .diagnostics()
        .report(
            UnitProblem.UNKNOWN_GENERIC
                .at(entity.span(), entity.name(), name)
                .withHelp(names.isEmpty() ? "it has none" : "it has " + String.join(", ", names))
                .withSeverity(isError ? Severity.ERROR : Severity.WARNING));
  }

  /** A shell or Tcl may have taken the quotes of a string, a bit or a vector. */
  @Override
  public @Nullable Datum generic(Evaluator inside, DataObject formal, Layout layout) {
    String text = texts.get(formal);
    if (text == null) {
      return null;
    }
    boolean isQuoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
    Value bare = Value.of(isQuoted ? text.substring(1, text.length() - 1) : text);
    Datum value = ForeignValues.toDatum(inside, formal.type(), layout, bare);
    Value number = value == null ? number(bare.asText().strip()) : null;
    if (number != null && !ForeignValues.isString(inside, formal.type())) {
      value = ForeignValues.toDatum(inside, formal.type(), layout, number);
    }
    if (value == null && (number != null || ForeignValues.isString(inside, formal.type()))) {
      throw inside
          .run()
          .at(formal.span())
          .abandon(UnitProblem.GENERIC_MISFIT, text, formal.name(), formal.type().name());
    }
    if (value != null) {
      return value;
    }
    SourceFile file = SourceFile.of("override of " + formal.name(), text);
    return inside.valueAs(
        inside.context().libraries().expression(file, entity, formal.type()), layout);
  }

  /** A decimal integer, or a number as Verilog writes it. */
  private static @Nullable Value number(String text) {
    if (text.matches("-?\\d+")) {
      BigInteger number = new BigInteger(text);
      return new Value.Vector(
          Bits.of(Math.max(Integer.SIZE, number.bitLength() + 1), number), true);
    }
    Matcher literal = Pattern.compile(SIZED_LITERAL).matcher(text);
    if (!literal.matches()) {
      return null;
    }
    int radix =
        switch (literal.group(2).toLowerCase(Locale.ROOT)) {
          case "b" -> 2;
          case "o" -> 8;
          case "d" -> 10;
          default -> 16;
        };
    try {
      BigInteger number = new BigInteger(literal.group(3).replace("_", ""), radix);
      int width = literal.group(1).isEmpty() ? Integer.SIZE : Integer.parseInt(literal.group(1));
      return Value.of(Bits.of(width, number));
    } catch (NumberFormatException _) {
      return null;
    }
  }

  @Override
  public Layout port(DataObject formal, Layout layout) {
    return layout;
  }
}
