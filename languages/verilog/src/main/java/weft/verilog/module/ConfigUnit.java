package weft.verilog.module;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import weft.base.Span;
import weft.elaborate.DesignLibrary;
import weft.elaborate.DesignUnit;
import weft.elaborate.DesignUnit.Role;
import weft.elaborate.Hierarchy;
import weft.elaborate.SourceInput;
import weft.elaborate.UnitBody;
import weft.elaborate.UnitRequest;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Scope;
import weft.verilog.syntax.Item;

/** A configuration (IEEE 1800, clause 33). */
final class ConfigUnit implements DesignUnit {
  private final Item.Config config;
  private final Scope scope;
  private final SourceInput input;

  ConfigUnit(Item.Config config, Scope outer, SourceInput input) {
    this.config = config;
    this.scope = outer.child("");
    this.input = input;
    Declarations.declareStatic(scope, config.constants());
  }

  @Override
  public String name() {
    return config.name().text();
  }

  @Override
  public Span span() {
    return config.span();
  }

  @Override
  public SourceInput input() {
    return input;
  }

  @Override
  public Role role() {
    return Role.CONFIGURATION;
  }

  @Override
  public List<String> portNames() {
    return List.of();
  }

  @Override
  public List<String> parameterNames() {
    return List.of();
  }

  @Override
  public Collection<String> instantiatedNames() {
    return List.of();
  }

  /** The module that this configures. */
  ModuleUnit design(DesignLibrary library) {
    if (config.tops().size() > 1) {
      throw scope.environment().unsupported(span(), "a configuration with several tops");
    }
    Item.CellName cell = config.tops().getFirst();
    DesignUnit found =
        library.findIn(
            cell.library() == null ? input.library() : cell.library(), cell.name().text(), false);
    if (found == null && cell.library() == null) {
      found = library.findIn(null, cell.name().text(), false);
    }
    if (!(found instanceof ModuleUnit module)) {
      throw scope
          .environment()
          .abandon(ModuleProblem.UNKNOWN_MODULE, cell.name().span(), Configuration.spelling(cell));
    }
    return module;
  }

  /** The rules as they apply to the module that this configures. */
  Configuration rules() {
    return Configuration.of(config, scope);
  }

  @Override
  public UnitBody prepare(Hierarchy hierarchy, UnitRequest request) {
    ModuleUnit top = design(hierarchy.library());
    Map<String, String> parameters =
        request instanceof UnitRequest.Top(var given) ? given : Map.of();
    return top.prepare(hierarchy, InstanceRequest.forTop(top, parameters, rules()));
  }
}
