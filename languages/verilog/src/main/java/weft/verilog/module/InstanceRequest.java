package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Span;
import weft.elaborate.UnitRequest;
import weft.netlist.Value;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.Expr;

/**
 * What a Verilog instance asks of a module.
 *
 * @param site null for the top, and under a parent in another language
 * @param typedOverrides the top's overrides, as the user typed them
 * @param defparams those that reach further down, with paths from this module
 */
record InstanceRequest(
    @Nullable ModuleInstance site,
    boolean isTop,
    Map<String, Symbol.Alias> overrides,
    Map<String, String> typedOverrides,
    List<Defparam> defparams,
    Configuration configuration)
    implements UnitRequest {

  static InstanceRequest forTop(
      ModuleUnit top, Map<String, String> typed, Configuration configuration) {
    return new InstanceRequest(
        null,
        true,
        new LinkedHashMap<>(configuration.overrides(top, top.name())),
        typed,
        List.of(),
        configuration);
  }

  static InstanceRequest forForeign(ModuleUnit unit, UnitRequest.Foreign request) {
    Map<String, Symbol.Alias> overrides = new LinkedHashMap<>();
    request
        .parameters()
        .forEach(
            (name, value) ->
                overrides.put(
                    name, new Symbol.Alias(literal(request.site(), value), unit.outerScope)));
    return new InstanceRequest(null, false, overrides, Map.of(), List.of(), Configuration.NONE);
  }

  private static Expr literal(Span site, Value value) {
    return switch (value) {
      case Value.Vector(Bits bits, boolean signed) ->
          new Expr.Integral(site, bits.width() == 0 ? Bits.of(1, 0) : bits, signed, true);
      case Value.Text(String text) -> new Expr.Text(site, text);
      case Value.Real(double number) -> new Expr.Real(site, number);
    };
  }
}
