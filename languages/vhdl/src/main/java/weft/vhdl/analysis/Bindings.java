package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.Component;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Entity;
import weft.vhdl.tree.Identifiers;

/** What instances and components are bound to (IEEE 1076, 7.3.2 and 7.3.3). */
final class Bindings {
  private Bindings() {}

  /** An entity or configuration that an instance names itself. */
  static Binding direct(Scope scope, BindingSyntax syntax, Meaning unit) {
    return bind(scope, syntax, unit, null);
  }

  /** A binding indication, written in a scope in which the component's formals are visible too. */
  static Binding ofComponent(Scope around, Component component, BindingSyntax syntax) {
    if (syntax.kind() == BindingSyntax.Kind.OPEN) {
      return new Binding(syntax.span(), new Binding.Open(), List.of(), List.of());
    }
    ExprSyntax name = syntax.unit();
    Meaning unit =
        name == null ? namesake(around, component, syntax.span()) : unitMeaning(around, name);
    Scope scope = around.continuationOf(around.session.inside(component), null);
    return bind(scope, syntax, unit, component);
  }

  /** The default binding, in which formals meet by name. */
  static Binding byName(Session session, Component component, UnitSource entity, Span span) {
    BindingSyntax syntax =
        new BindingSyntax(span, BindingSyntax.Kind.ENTITY, null, null, null, null);
    return toUnit(session.inside(component), syntax, entity, component);
  }

  /** The name of an entity or configuration; tools find a simple one without a use clause. */
  static Meaning unitMeaning(Scope scope, ExprSyntax name) {
    if (!(name instanceof ExprSyntax.Name(var simple))) {
      return Expressions.meaning(scope, name);
    }
    return scope.lastResort(simple) instanceof Symbol.LibraryUnit unit
        ? unit
        : Units.select(scope, scope.library, simple);
  }

  private static Binding bind(
      Scope scope, BindingSyntax syntax, Meaning meaning, @Nullable Component component) {
    boolean wantsConfiguration = syntax.kind() == BindingSyntax.Kind.CONFIGURATION;
    if (meaning instanceof Symbol.LibraryUnit(var unit)
        && (wantsConfiguration ? unit.isConfiguration() : unit.isEntity())) {
      return toUnit(scope, syntax, unit, component);
    }
    if (meaning instanceof Symbol.Foreign foreign) {
      return ForeignUnits.bind(
          scope, foreign, component == null ? syntax : withAllFormals(syntax, component));
    }
    throw Names.wrongKind(
        scope, syntax.span(), wantsConfiguration ? "a configuration" : "an entity", meaning);
  }

  private static Symbol namesake(Scope scope, Component component, Span span) {
    Identifier name = new Identifier(span, component.name(), Identifiers.key(component.name()));
    return Units.select(scope, component.library(), name);
  }

  private static BindingSyntax withAllFormals(BindingSyntax syntax, Component component) {
    Span span = syntax.span();
    return new BindingSyntax(
        span,
        syntax.kind(),
        syntax.unit(),
        null,
        Objects.requireNonNullElse(
            syntax.genericMap(), mapByName(namesOf(component.header().generics()), span)),
        Objects.requireNonNullElse(
            syntax.portMap(), mapByName(namesOf(component.header().ports()), span)));
  }

  private static Binding toUnit(
      Scope scope, BindingSyntax syntax, UnitSource unit, @Nullable Component component) {
    Session session = scope.session;
    Span span = syntax.span();
    UnitSource source = unit.isConfiguration() ? Configurations.entityOf(session, unit) : unit;
    HeaderSyntax header = source.header();
    List<AssociationSyntax> generics = syntax.genericMap();
    if (generics == null) {
      generics = component == null ? List.of() : defaultGenerics(session, component, header);
    }
    List<AssociationSyntax> ports = syntax.portMap();
    if (ports == null) {
      ports = component == null ? List.of() : mapByName(component.header().ports());
    }
    Entity entity = Units.entity(session, source, new Interfaces.Actuals(scope, span, generics));
    Identifier architecture = syntax.architecture();
    Binding.ToEntity target =
        unit.isConfiguration()
            ? Configurations.of(session, unit, entity)
            : new Binding.ToEntity(entity, architecture == null ? null : architecture.text(), null);
    Associations maps = new Associations(scope, entity.name(), header, entity.header());
    return new Binding(span, target, maps.generics(generics), maps.ports(ports));
  }

  /** The component's constants, and those of the entity's other generics that it has too. */
  private static List<AssociationSyntax> defaultGenerics(
      Session session, Component component, HeaderSyntax entity) {
    List<AssociationSyntax> map = mapByName(component.header().generics());
    for (DeclarationSyntax generic : entity.generics()) {
      Identifier name = Declarations.namesOf(generic).getFirst();
      if (!(generic instanceof DeclarationSyntax.Data)
          && !session.inside(component).local(name.key()).isEmpty()) {
        map.addAll(mapByName(List.of(name.text()), component.span()));
      }
    }
    return map;
  }

  private static List<String> namesOf(List<DataObject> formals) {
    return formals.stream().map(DataObject::name).toList();
  }

  /** Each association stands at its formal in the component, which is where a mismatch is fixed. */
  private static List<AssociationSyntax> mapByName(List<DataObject> formals) {
    List<AssociationSyntax> map = new ArrayList<>(formals.size());
    for (DataObject formal : formals) {
      map.addAll(mapByName(List.of(formal.name()), formal.span()));
    }
    return map;
  }

  private static List<AssociationSyntax> mapByName(List<String> names, Span span) {
    List<AssociationSyntax> map = new ArrayList<>(names.size());
    for (String name : names) {
      map.add(Formals.byName(span, name, Formals.name(span, name)));
    }
    return map;
  }
}
