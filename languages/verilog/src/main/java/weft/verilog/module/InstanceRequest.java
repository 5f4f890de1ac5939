package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.UnitRequest;
import weft.verilog.bind.Symbol;

/**
 * What a Verilog instance asks of a module.
 *
 * @param site null for the top
 * @param typedOverrides the top's overrides, as the user typed them
 * @param defparams those that reach further down, with paths from this module
 */
record InstanceRequest(
    @Nullable ModuleInstance site,
    Map<String, Symbol.Alias> overrides,
    Map<String, String> typedOverrides,
    List<Defparam> defparams,
    Configuration configuration)
    implements UnitRequest {

  static InstanceRequest forTop(
      ModuleUnit top, Map<String, String> typed, Configuration configuration) {
    return new InstanceRequest(
        null,
        new LinkedHashMap<>(configuration.overrides(top, top.name())),
        typed,
        List.of(),
        configuration);
  }
}
