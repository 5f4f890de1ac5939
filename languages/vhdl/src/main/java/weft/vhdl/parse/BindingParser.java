package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConfigurationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Identifiers;

/** What instances and configurations name, and their maps (IEEE 1076, 3.4 and 7.3). */
final class BindingParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final Set<String> instantiatedNames = new LinkedHashSet<>();

  BindingParser(Cursor cursor) {
    this.cursor = cursor;
    this.expressions = new ExpressionParser(cursor);
  }

  /** The names of the units that were named since the last call. */
  List<String> takeInstantiatedNames() {
    List<String> names = List.copyOf(instantiatedNames);
    instantiatedNames.clear();
    return names;
  }

  /** {@code entity}, {@code configuration} or {@code component}, a name and maps. */
  BindingSyntax instantiated() {
    BindingSyntax.Kind kind =
        switch (cursor.token().fixed()) {
          case "entity" -> BindingSyntax.Kind.ENTITY;
          case "configuration" -> BindingSyntax.Kind.CONFIGURATION;
          case "component" -> BindingSyntax.Kind.COMPONENT;
          default -> throw cursor.expected("'entity', 'configuration' or 'open'");
        };
    cursor.next();
    ExprSyntax unit = expressions.selectedName();
    Identifier architecture = null;
    if (kind == BindingSyntax.Kind.ENTITY && cursor.accept("(")) {
      architecture = cursor.identifier();
      cursor.expect(")");
    }
    return withMaps(unit.span(), kind, unit, architecture);
  }

  BindingSyntax ofComponent(ExprSyntax name) {
    return withMaps(name.span(), BindingSyntax.Kind.COMPONENT, name, null);
  }

  private BindingSyntax withMaps(
      Span span,
      BindingSyntax.Kind kind,
      @Nullable ExprSyntax unit,
      @Nullable Identifier architecture) {
    if (unit instanceof ExprSyntax.Name(var name)) {
      instantiatedNames.add(Identifiers.plain(name.text()));
    } else if (unit instanceof ExprSyntax.Selected selected) {
      instantiatedNames.add(Identifiers.plain(selected.suffix().text()));
    }
    List<AssociationSyntax> generics = map("generic");
    return new BindingSyntax(span, kind, unit, architecture, generics, map("port"));
  }

  /** A generic or port map, if one comes next. */
  @Nullable List<AssociationSyntax> map(String word) {
    if (!cursor.accept(word)) {
      return null;
    }
    cursor.expect("map");
    return expressions.associations();
  }

  /** A configuration specification. */
  ConfigurationSyntax.OfInstances specification() {
    ConfigurationSyntax.OfInstances instances = instances(false);
    if (cursor.at("end") && cursor.peek(1).is("for")) {
      endFor();
    }
    return instances;
  }

  private ConfigurationSyntax.OfInstances instances(boolean mayNest) {
    Token first = cursor.next();
    boolean isCollective = cursor.at("all") || cursor.at("others");
    List<Identifier> labels =
        isCollective ? List.of(cursor.asIdentifier(cursor.next())) : cursor.identifiers();
    cursor.expect(":");
    ExprSyntax component = expressions.selectedName();
    Span span = cursor.from(first);
    BindingSyntax binding = null;
    if (!isAtVerificationUnit()
        && (cursor.at("use") || cursor.at("generic") || cursor.at("port"))) {
      binding = bindingIndication();
      cursor.expectSemicolon();
    }
    skipVerificationUnits();
    ConfigurationSyntax inner = mayNest && cursor.at("for") ? blockConfiguration() : null;
    return new ConfigurationSyntax.OfInstances(span, labels, component, binding, inner);
  }

  private BindingSyntax bindingIndication() {
    Span span = cursor.span();
    if (!cursor.accept("use")) {
      return withMaps(span, BindingSyntax.Kind.INCREMENTAL, null, null);
    }
    return cursor.accept("open")
        ? withMaps(span, BindingSyntax.Kind.OPEN, null, null)
        : instantiated();
  }

  boolean isAtVerificationUnit() {
    return cursor.at("use") && cursor.peek(1).isWord("vunit") && !cursor.peek(2).is(".");
  }

  void skipVerificationUnits() {
    while (isAtVerificationUnit()) {
      cursor.ignore("PSL is", cursor.span());
      cursor.next();
      cursor.next();
      expressions.names();
      cursor.expectSemicolon();
    }
  }

  ConfigurationSyntax blockConfiguration() {
    cursor.enter();
    cursor.expect("for");
    ExprSyntax block = expressions.name();
    List<DeclarationSyntax> uses = new ArrayList<>();
    while (cursor.accept("use")) {
      uses.add(new DeclarationSyntax.Use(expressions.names()));
      cursor.expectSemicolon();
    }
    List<ConfigurationSyntax> blocks = new ArrayList<>();
    List<ConfigurationSyntax.OfInstances> components = new ArrayList<>();
    while (cursor.at("for")) {
      if (cursor.peek(2).is(":") || cursor.peek(2).is(",")) {
        components.add(instances(true));
        endFor();
      } else {
        blocks.add(blockConfiguration());
      }
    }
    endFor();
    cursor.leave();
    return new ConfigurationSyntax(block, uses, blocks, components);
  }

  private void endFor() {
    cursor.expectEnd("for");
    cursor.expectSemicolon();
  }
}
