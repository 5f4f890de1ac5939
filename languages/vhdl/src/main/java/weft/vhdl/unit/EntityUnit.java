package weft.vhdl.unit;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.DesignUnit;
import weft.elaborate.Hierarchy;
import weft.elaborate.SourceInput;
import weft.elaborate.UnitBody;
import weft.elaborate.UnitRequest;
import weft.vhdl.run.Context;
import weft.vhdl.run.Environment;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Host;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.UnitSummary;

/** An entity or a configuration, as the design library knows it. */
final class EntityUnit implements DesignUnit {
  /** The request of an instance in VHDL, which has settled the generics and ports itself. */
  record Bound(Binding.ToEntity target, Formals formals, Span site) implements UnitRequest {}

  private final Context context;
  private final UnitSummary summary;

  /** Null for the last one. */
  private final @Nullable String architecture;

  EntityUnit(Context context, UnitSummary summary, @Nullable String architecture) {
    this.context = context;
    this.summary = summary;
    this.architecture = architecture;
  }

  UnitSummary summary() {
    return summary;
  }

  @Override
  public String name() {
    return Identifiers.plain(summary.name());
  }

  @Override
  public Span span() {
    return summary.span();
  }

  @Override
  public SourceInput input() {
    return summary.input();
  }

  @Override
  public Role role() {
    if (summary.isConfiguration()) {
      return Role.CONFIGURATION;
    }
    return summary.isEmpty() ? Role.STUB : Role.BODY;
  }

  @Override
  public List<String> portNames() {
    return summary.portNames().stream().map(Identifiers::plain).toList();
  }

  @Override
  public List<String> parameterNames() {
    return target().entity().header().generics().stream().map(Formals::nameOf).toList();
  }

  @Override
  public boolean ignoresCase() {
    return true;
  }

  @Override
  public Collection<String> instantiatedNames() {
    return summary.instantiatedNames().stream().map(Identifiers::plain).toList();
  }

  @Override
  public @Nullable DesignUnit withBody(String body) {
    boolean exists =
        summary.architectureNames().stream().anyMatch(name -> Identifiers.same(name, body));
    return exists ? new EntityUnit(context, summary, body) : null;
  }

  private Binding.ToEntity target() {
    return summary.isConfiguration()
        ? context.libraries().configuration(summary)
        : new Binding.ToEntity(context.libraries().entity(summary), architecture, null);
  }

  @Override
  public UnitBody prepare(Hierarchy hierarchy, UnitRequest request) {
    return switch (request) {
      case Bound bound -> new EntityBody(context, hierarchy, bound, EntityBody.Parent.VHDL);
      case UnitRequest.Foreign foreign ->
          prepare(
              hierarchy, new ForeignActuals(foreign), foreign.site(), EntityBody.Parent.FOREIGN);
      case UnitRequest.Top(var overrides) -> {
        Formals.Actuals actuals = new TopActuals(context, target().entity(), overrides);
        yield prepare(hierarchy, actuals, span(), EntityBody.Parent.NONE);
      }
      default -> throw new IllegalArgumentException("not a request for an entity: " + request);
    };
  }

  private UnitBody prepare(
      Hierarchy hierarchy, Formals.Actuals actuals, Span site, EntityBody.Parent parent) {
    Binding.ToEntity target = target();
    Evaluator inside = context.declarative(new Environment(null), Host.NONE, site);
    Formals formals = Formals.settle(target.entity().header(), inside, actuals);
    return new EntityBody(context, hierarchy, new Bound(target, formals, site), parent);
  }
}
