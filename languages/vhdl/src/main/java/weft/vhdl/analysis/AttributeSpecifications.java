package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Architecture;
import weft.vhdl.tree.AttributeValue;
import weft.vhdl.tree.Entity;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;

/** Attribute specifications (IEEE 1076, 7.2). */
final class AttributeSpecifications {
  private AttributeSpecifications() {}

  /** As in tools, a target may be anything visible, such as a port from the architecture. */
  static void apply(Scope scope, DeclarationSyntax.AttributeSpecification syntax) {
    Identifier name = syntax.name();
    Meaning meaning = Names.simple(scope, name);
    if (!(meaning instanceof Symbol.Attribute(var declaredName, var subtype))) {
      throw Names.wrongKind(scope, name.span(), "an attribute", meaning);
    }
    Expr value = Expressions.value(scope, syntax.value(), subtype.type());
    AttributeValue attribute = new AttributeValue(name.span(), declaredName, subtype, value);
    for (Identifier target : syntax.targets()) {
      boolean isCollective = target.key().equals("all") || target.key().equals("others");
      for (Named named :
          isCollective ? all(scope, syntax.entityClass()) : named(scope, target, syntax)) {
        if (!isCollective || !hasAttribute(named, declaredName)) {
          named.addAttribute(attribute);
        }
      }
    }
  }

  private static boolean hasAttribute(Named named, String name) {
    return named.attributes().stream().anyMatch(given -> Identifiers.same(given.name(), name));
  }

  private static List<Named> named(
      Scope scope, Identifier target, DeclarationSyntax.AttributeSpecification syntax) {
    Meaning meaning =
        switch (syntax.entityClass()) {
          case "label", "entity", "architecture" -> scope.lastResort(target);
          case "package", "configuration", "property", "sequence" -> new Symbol.Group();
          default -> Names.find(scope, target);
        };
    if (meaning == null && Identifiers.same(syntax.name().text(), "syn_looplimit")) {
      return List.of(scope.label(target));
    }
    if (meaning == null) {
      scope.session.report(
          AnalysisProblem.NO_ATTRIBUTE_TARGET, target.span(), target.text(), syntax.name().text());
      return List.of();
    }
    return Names.declared(meaning);
  }

  private static List<Named> all(Scope scope, String entityClass) {
    List<Symbol> symbols = scope.locals();
    symbols.addAll(scope.lastResorts());
    List<Named> targets = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (classOf(symbol).equals(entityClass)) {
        targets.addAll(Names.declared(symbol));
      }
    }
    return targets;
  }

  private static String classOf(Symbol symbol) {
    return switch (symbol) {
      case Symbol.Data(var object) ->
          switch (object.kind()) {
            case CONSTANT -> "constant";
            case SIGNAL, GUARDED_SIGNAL -> "signal";
            case VARIABLE, SHARED_VARIABLE -> "variable";
            case FILE -> "file";
            case ALIAS -> "";
          };
      case Symbol.Mark(Subtype.Declared subtype) -> subtype.declaresType() ? "type" : "subtype";
      case Symbol.Callable(var profile, _) -> profile.result() == null ? "procedure" : "function";
      case Symbol.ComponentName _ -> "component";
      case Symbol.Construct(Label _) -> "label";
      case Symbol.Construct(Entity _) -> "entity";
      case Symbol.Construct(Architecture _) -> "architecture";
      default -> "";
    };
  }
}
