package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConfigurationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Architecture;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.BlockConfiguration;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Component;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.Entity;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Region;

/** Configuration declarations (IEEE 1076, 3.4). */
final class Configurations {
  private Configurations() {}

  static UnitSource entityOf(Session session, UnitSource configuration) {
    Identifier name = ((DeclarationSyntax.Configuration) configuration.syntax.unit()).entity();
    UnitSource entity = session.catalog.find(configuration.library, name);
    if (entity == null || !entity.isEntity()) {
      throw session.error(
          AnalysisProblem.NO_FORMAL, name.span(), configuration.library, "entity", name.text());
    }
    return entity;
  }

  /** What a configuration makes of its entity, or of one specialisation of that. */
  static Binding.ToEntity of(Session session, UnitSource unit, Entity entity) {
    Once<Binding.ToEntity> configured =
        unit.configured.computeIfAbsent(
            entity,
            _ -> new Once<>(session, unit.identifier(), () -> analyse(session, unit, entity)));
    return configured.get();
  }

  private static Binding.ToEntity analyse(Session session, UnitSource unit, Entity entity) {
    DeclarationSyntax.Configuration syntax = (DeclarationSyntax.Configuration) unit.syntax.unit();
    Scope context = Clauses.around(session, unit);
    Clauses.apply(context, unit.syntax.context());
    for (DeclarationSyntax declaration : syntax.declarations()) {
      if (declaration instanceof DeclarationSyntax.Use) {
        Clauses.apply(context, List.of(declaration));
      }
    }
    return session.instantiating(unit.span(), () -> architecture(context, entity, syntax.root()));
  }

  private static Binding.ToEntity architecture(
      Scope context, Entity entity, ConfigurationSyntax syntax) {
    Identifier name = blockName(context, syntax);
    Architecture architecture =
        Objects.requireNonNull(
            Units.architecture(context.session, entity, name.text(), name.span()));
    return new Binding.ToEntity(
        entity, architecture.name(), block(context, architecture.region(), null, syntax));
  }

  private static Identifier blockName(Scope scope, ConfigurationSyntax syntax) {
    Identifier name = Formals.root(syntax.block());
    if (name == null) {
      throw scope.session.error(
          AnalysisProblem.MISPLACED, syntax.block().span(), "this", "after 'for'");
    }
    return name;
  }

  /** The context holds the clauses of the configuration so far; the region's names come first. */
  private static BlockConfiguration block(
      Scope outerContext, Region region, @Nullable Choice index, ConfigurationSyntax syntax) {
    Session session = outerContext.session;
    Scope scope = session.inside(region).nested(null);
    scope.adoptContext(outerContext);
    Clauses.apply(scope, syntax.uses());
    Scope context = outerContext.nested(null);
    context.adoptClausesOf(scope);
    List<BlockConfiguration> blocks = new ArrayList<>();
    for (ConfigurationSyntax inner : syntax.blocks()) {
      session.attempt(() -> addBlocks(scope, context, region, inner, blocks));
    }
    syntax.components().forEach(item -> session.attempt(() -> checkLabels(scope, region, item)));
    Map<Label, Binding> bindings = new LinkedHashMap<>();
    for (Concurrent statement : region.statements()) {
      if (statement instanceof Concurrent.Instance instance
          && instance.binding().target() instanceof Binding.ToComponent(var component)) {
        session.attempt(
            () -> {
              Binding binding = binding(scope, context, instance, component, syntax.components());
              if (binding != null) {
                bindings.put(instance.label(), binding);
              }
            });
      }
    }
    return new BlockConfiguration(region, index, blocks, bindings);
  }

  private static void checkLabels(
      Scope scope, Region region, ConfigurationSyntax.OfInstances item) {
    for (Identifier label : item.labels()) {
      if (!label.key().equals("all") && !label.key().equals("others")) {
        statement(scope, region, label);
      }
    }
  }

  private static Concurrent statement(Scope scope, Region region, Identifier label) {
    List<String> labels = new ArrayList<>();
    for (Concurrent statement : region.statements()) {
      Label own = labelOf(statement);
      if (own != null) {
        if (Identifiers.key(own.name()).equals(label.key())) {
          return statement;
        }
        labels.add(own.name());
      }
    }
    throw Names.notIn(scope, "'" + scope.session.inside(region).name() + "'", label, labels);
  }

  private static @Nullable Label labelOf(Concurrent statement) {
    return switch (statement) {
      case Concurrent.ProcessStatement process -> process.label();
      case Concurrent.Block block -> block.label();
      case Concurrent.ForGenerate generate -> generate.label();
      case Concurrent.IfGenerate generate -> generate.label();
      case Concurrent.CaseGenerate generate -> generate.label();
      case Concurrent.Instance instance -> instance.label();
      case Concurrent.Unresolved unresolved -> unresolved.label();
    };
  }

  private static void addBlocks(
      Scope scope,
      Scope context,
      Region around,
      ConfigurationSyntax syntax,
      List<BlockConfiguration> blocks) {
    Identifier label = blockName(scope, syntax);
    ExprSyntax which =
        syntax.block() instanceof ExprSyntax.Apply apply
            ? apply.arguments().getFirst().value()
            : null;
    Concurrent statement = statement(scope, around, label);
    List<Region> regions =
        switch (statement) {
          case Concurrent.Block block -> List.of(block.region());
          case Concurrent.ForGenerate generate -> List.of(generate.region());
          case Concurrent.IfGenerate generate ->
              generate.branches().stream().map(Concurrent.Branch::region).toList();
          case Concurrent.CaseGenerate generate ->
              generate.alternatives().stream().map(Concurrent.Alternative::region).toList();
          case Concurrent.ProcessStatement _, Concurrent.Instance _, Concurrent.Unresolved _ ->
              throw scope.session.error(
                  AnalysisProblem.WRONG_KIND,
                  label.span(),
                  "a block or generate",
                  "another statement");
        };
    Choice index = null;
    Region region = regions.getFirst();
    if (which != null && statement instanceof Concurrent.ForGenerate generate) {
      index = Ranges.choice(scope, which, generate.range().type());
    } else if (which instanceof ExprSyntax.Name(var alternative)) {
      region =
          regions.stream()
              .filter(each -> scope.session.inside(each).isNamed(alternative.key()))
              .findFirst()
              .orElseThrow(
                  () -> Names.notIn(scope, "'" + label.text() + "'", alternative, List.of()));
    }
    blocks.add(block(context, region, index, syntax));
  }

  /** Null if the configuration says nothing about the instance. */
  private static @Nullable Binding binding(
      Scope scope,
      Scope context,
      Concurrent.Instance instance,
      Component component,
      List<ConfigurationSyntax.OfInstances> items) {
    List<ConfigurationSyntax.OfInstances> candidates = new ArrayList<>(items);
    candidates.removeIf(item -> !isOf(item, component));
    ConfigurationSyntax.OfInstances item = Components.applying(candidates, instance.label().name());
    if (item == null || (item.binding() == null && item.inner() == null)) {
      return null;
    }
    Binding binding = primary(scope, instance, component, item);
    ConfigurationSyntax inner = item.inner();
    if (inner == null || !(binding.target() instanceof Binding.ToEntity bound)) {
      return binding;
    }
    Binding.Target target = architecture(context, bound.entity(), inner);
    return new Binding(binding.span(), target, binding.generics(), binding.ports());
  }

  private static boolean isOf(ConfigurationSyntax.OfInstances item, Component component) {
    Identifier name =
        item.component() instanceof ExprSyntax.Selected selected
            ? selected.suffix()
            : Formals.root(item.component());
    return name != null && name.key().equals(Identifiers.key(component.name()));
  }

  /** The binding that an item gives, or to whose maps it adds (IEEE 1076, 7.3.2.1). */
  private static Binding primary(
      Scope scope,
      Concurrent.Instance instance,
      Component component,
      ConfigurationSyntax.OfInstances item) {
    BindingSyntax written = item.binding();
    Binding specified = instance.specified();
    if (written == null) {
      written =
          new BindingSyntax(item.span(), BindingSyntax.Kind.INCREMENTAL, null, null, null, null);
    }
    if (written.kind() != BindingSyntax.Kind.INCREMENTAL || specified == null) {
      return Bindings.ofComponent(scope, component, written);
    }
    if (!(specified.target() instanceof Binding.ToEntity(var entity, _, _))) {
      return specified;
    }
    Scope mapScope = scope.continuationOf(scope.session.inside(component), null);
    HeaderSyntax header = scope.session.sourceOf(entity).header();
    Associations maps = new Associations(mapScope, entity.name(), header, entity.header());
    return new Binding(
        specified.span(),
        specified.target(),
        overriding(
            specified.generics(),
            maps.generics(Objects.requireNonNullElse(written.genericMap(), List.of()))),
        overriding(
            specified.ports(),
            maps.ports(Objects.requireNonNullElse(written.portMap(), List.of()))));
  }

  private static List<Association> overriding(List<Association> earlier, List<Association> later) {
    List<Association> merged = new ArrayList<>(earlier);
    later.forEach(added -> merged.removeIf(kept -> kept.formal() == added.formal()));
    merged.addAll(later);
    return merged;
  }
}
