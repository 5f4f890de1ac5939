package weft.vhdl.analysis;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.SourceInput;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.UnitSyntax;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.Entity;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.UnitSummary;

/** A primary unit as it was read, with its secondary units and what analysis has made of it. */
final class UnitSource implements UnitSummary {
  final String library;
  final boolean isBuiltIn;
  final UnitSyntax syntax;

  /** What a configuration makes of its entity, or of each specialisation of it. */
  final Map<Entity, Once<Binding.ToEntity>> configured = new HashMap<>();

  @Nullable Once<Symbol> analysedPackage;

  /** The inside of a package, from when its analysis starts. */
  @Nullable Scope inside;

  @Nullable Once<Entity> analysedEntity;
  @Nullable Once<Scope> analysedContext;

  private final SourceInput input;
  private final Catalog catalog;

  UnitSource(Catalog catalog, SourceInput input, boolean isBuiltIn, UnitSyntax syntax) {
    this.catalog = catalog;
    this.input = input;
    this.library = Identifiers.key(input.library());
    this.isBuiltIn = isBuiltIn;
    this.syntax = syntax;
  }

  Identifier identifier() {
    return syntax.unit().name();
  }

  boolean isEntity() {
    return syntax.unit() instanceof DeclarationSyntax.Entity;
  }

  /** Of an entity. */
  HeaderSyntax header() {
    return ((DeclarationSyntax.Entity) syntax.unit()).header();
  }

  String kind() {
    return switch (syntax.unit()) {
      case DeclarationSyntax.Entity _ -> "an entity";
      case DeclarationSyntax.Configuration _ -> "a configuration";
      case DeclarationSyntax.Context _ -> "a context";
      case DeclarationSyntax.Architecture _ -> "an architecture";
      case DeclarationSyntax.PackageDeclaration _, DeclarationSyntax.PackageInstance _ ->
          "a package";
      case DeclarationSyntax.PackageBody _ -> "a package body";
    };
  }

  List<UnitSyntax> architectures() {
    return isEntity() ? catalog.architectures(this) : List.of();
  }

  @Override
  public String name() {
    return identifier().text();
  }

  @Override
  public Span span() {
    return identifier().span();
  }

  @Override
  public SourceInput input() {
    return input;
  }

  @Override
  public boolean isConfiguration() {
    return syntax.unit() instanceof DeclarationSyntax.Configuration;
  }

  @Override
  public boolean isEmpty() {
    for (UnitSyntax architecture : architectures()) {
      if (!((DeclarationSyntax.Architecture) architecture.unit()).body().statements().isEmpty()) {
        return false;
      }
    }
    return isEntity();
  }

  @Override
  public List<String> portNames() {
    UnitSource entity = entity();
    return entity == null ? List.of() : Interfaces.names(entity.header().ports());
  }

  /** Itself, or the entity that it configures if there is one. */
  private @Nullable UnitSource entity() {
    UnitSource entity =
        syntax.unit() instanceof DeclarationSyntax.Configuration configuration
            ? catalog.find(library, configuration.entity())
            : this;
    return entity != null && entity.isEntity() ? entity : null;
  }

  @Override
  public List<String> architectureNames() {
    return architectures().stream().map(architecture -> architecture.unit().name().text()).toList();
  }

  @Override
  public List<String> instantiatedNames() {
    Set<String> names = new LinkedHashSet<>(syntax.instantiatedNames());
    architectures().forEach(architecture -> names.addAll(architecture.instantiatedNames()));
    return List.copyOf(names);
  }
}
