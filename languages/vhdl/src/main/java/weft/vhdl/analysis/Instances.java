package weft.vhdl.analysis;

import java.util.List;
import java.util.Objects;
import weft.base.Diagnostic;
import weft.base.Spelling;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.Component;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Label;

/** Instantiation statements (IEEE 1076, 11.7). */
final class Instances {
  private Instances() {}

  static Concurrent of(Scope scope, ConcurrentSyntax.Instance syntax) {
    BindingSyntax written = syntax.binding();
    Label label = scope.label(syntax.label());
    ExprSyntax name = Objects.requireNonNull(written.unit());
    boolean isComponent = written.kind() == BindingSyntax.Kind.COMPONENT;
    Meaning meaning =
        isComponent ? componentMeaning(scope, name) : Bindings.unitMeaning(scope, name);
    if (meaning instanceof Symbol.Foreign foreign && ForeignUnits.find(scope, foreign) == null) {
      boolean isUndeclared = isComponent && name instanceof ExprSyntax.Name;
      Diagnostic error =
          isUndeclared ? undeclared(scope, foreign.name()) : Units.absence(scope, foreign);
      return new Concurrent.Unresolved(syntax.span(), label, error);
    }
    if (!isComponent
        || meaning instanceof Symbol.Foreign
        || meaning instanceof Symbol.LibraryUnit) {
      return new Concurrent.Instance(
          syntax.span(), label, Bindings.direct(scope, written, meaning), null, List.of());
    }
    boolean hasMaps = written.genericMap() != null || written.portMap() != null;
    return switch (meaning) {
      case Symbol.ComponentName symbol -> ofComponent(scope, syntax, symbol);
      case Meaning.Overloads _ when !hasMaps -> procedureCall(scope, syntax, name);
      default -> throw Names.wrongKind(scope, name.span(), "a component", meaning);
    };
  }

  /** As in tools, a primitive, module or entity needs no declaration as a component. */
  static Meaning componentMeaning(Scope scope, ExprSyntax syntax) {
    if (!(syntax instanceof ExprSyntax.Name(var name))
        || !scope.lookup(name.key()).symbols().isEmpty()) {
      return Expressions.meaning(scope, syntax);
    }
    return scope.session.designLibrary.primitiveIgnoringCase(Identifiers.plain(name.text())) == null
        ? Bindings.unitMeaning(scope, syntax)
        : new Symbol.Foreign(scope.library, name);
  }

  private static Diagnostic undeclared(Scope scope, Identifier name) {
    String help = Spelling.suggestion(name.text(), scope.visibleNames());
    return AnalysisProblem.UNDECLARED
        .at(name.span(), name.text())
        .withHelp(
            help == null
                ? "declare the component, or choose a family that has this primitive"
                : help);
  }

  private static Concurrent procedureCall(
      Scope scope, ConcurrentSyntax.Instance syntax, ExprSyntax name) {
    return Regions.process(
        scope,
        new ConcurrentSyntax.ProcessStatement(
            syntax.span(),
            syntax.label(),
            Concurrent.Sensitivity.IMPLIED,
            List.of(),
            List.of(),
            List.of(new StatementSyntax.Call(syntax.span(), name))));
  }

  private static Concurrent ofComponent(
      Scope scope, ConcurrentSyntax.Instance syntax, Symbol.ComponentName symbol) {
    BindingSyntax written = syntax.binding();
    List<AssociationSyntax> genericMap =
        Objects.requireNonNullElse(written.genericMap(), List.of());
    Component component =
        Components.specialised(symbol, new Interfaces.Actuals(scope, written.span(), genericMap));
    Associations maps =
        new Associations(scope, component.name(), symbol.syntax.header(), component.header());
    Binding binding =
        new Binding(
            written.span(),
            new Binding.ToComponent(component),
            maps.generics(genericMap),
            maps.ports(Objects.requireNonNullElse(written.portMap(), List.of())));
    Label label = scope.label(syntax.label());
    BindingSyntax specified = Components.specified(scope, label.name(), component);
    return new Concurrent.Instance(
        syntax.span(),
        label,
        binding,
        specified == null ? null : Bindings.ofComponent(scope, component, specified),
        scope.librariesOffering(Identifiers.key(component.name())));
  }
}
