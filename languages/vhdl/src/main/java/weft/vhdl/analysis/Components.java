package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConfigurationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Component;
import weft.vhdl.tree.Header;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Identifiers;

/** Component declarations, and the specifications that bind their instances (IEEE 1076, 7.3). */
final class Components {
  private Components() {}

  static void declare(Part part, DeclarationSyntax.Component syntax) {
    Scope scope = part.scope();
    Identifier name = syntax.name();
    Component declared;
    if (Interfaces.needsSpecialising(syntax.header())) {
      Header unknown = new Header(true, List.of(), List.of(), List.of());
      declared = new Component(name.text(), name.span(), part.home(), scope.library, unknown);
    } else {
      declared =
          analyse(
              scope, syntax, part.home(), new Interfaces.Actuals(scope, name.span(), List.of()));
    }
    scope.declare(name, new Symbol.ComponentName(syntax, scope, declared));
  }

  /** The component as one instance sees it. */
  static Component specialised(Symbol.ComponentName symbol, Interfaces.Actuals actuals) {
    if (!symbol.declared.header().isSpecialised()) {
      return symbol.declared;
    }
    Component component = analyse(symbol.scope, symbol.syntax, symbol.declared.home(), actuals);
    symbol.declared.attributes().forEach(component::addAttribute);
    return component;
  }

  private static Component analyse(
      Scope around, DeclarationSyntax.Component syntax, Home home, Interfaces.Actuals actuals) {
    Identifier name = syntax.name();
    Scope inside = around.nested(name);
    Header header = around.session.whole(() -> Interfaces.header(inside, syntax.header(), actuals));
    Component component = new Component(name.text(), name.span(), home, around.library, header);
    around.session.setInside(component, inside);
    return component;
  }

  static void specify(Scope scope, ConfigurationSyntax.OfInstances syntax) {
    Meaning meaning = Instances.componentMeaning(scope, syntax.component());
    if (meaning instanceof Symbol.ComponentName component) {
      scope.specifications.add(new Scope.Specification(syntax, component));
    } else if (!(meaning instanceof Symbol.Foreign)) {
      throw Names.wrongKind(scope, syntax.component().span(), "a component", meaning);
    }
  }

  /** The binding that a specification in a region gives an instance there; null if none does. */
  static @Nullable BindingSyntax specified(Scope scope, String label, Component component) {
    List<ConfigurationSyntax.OfInstances> candidates = new ArrayList<>();
    for (Scope.Specification specification : scope.specifications) {
      if (specification.component().declared.span().equals(component.span())) {
        candidates.add(specification.syntax());
      }
    }
    ConfigurationSyntax.OfInstances chosen = applying(candidates, label);
    return chosen == null ? null : chosen.binding();
  }

  /** Of the items for an instance's component, the one that names it, or else covers it. */
  static ConfigurationSyntax.@Nullable OfInstances applying(
      List<ConfigurationSyntax.OfInstances> candidates, String label) {
    ConfigurationSyntax.OfInstances covering = null;
    for (ConfigurationSyntax.OfInstances candidate : candidates) {
      for (Identifier listed : candidate.labels()) {
        if (listed.key().equals(Identifiers.key(label))) {
          return candidate;
        }
        if (listed.key().equals("all") || listed.key().equals("others")) {
          covering = candidate;
        }
      }
    }
    return covering;
  }
}
