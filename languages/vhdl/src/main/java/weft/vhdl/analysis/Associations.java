package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Header;
import weft.vhdl.tree.Identifiers;

/** The generic map and port map of one instance, binding or block (IEEE 1076, 6.5.7). */
final class Associations {
  private final Scope scope;
  private final String unit;
  private final List<String> genericNames;
  private final Header header;

  /**
   * Prepares for the maps of a unit.
   *
   * @param scope where the maps are written
   */
  Associations(Scope scope, String unit, HeaderSyntax syntax, Header header) {
    this(scope, unit, Interfaces.names(syntax.generics()), header);
  }

  /** The generic names include those of types, subprograms and packages. */
  Associations(Scope scope, String unit, List<String> genericNames, Header header) {
    this.scope = scope;
    this.unit = unit;
    this.genericNames = genericNames;
    this.header = header;
  }

  List<Association> generics(List<AssociationSyntax> written) {
    Map<String, DataObject> formals = byKey(header.generics());
    List<AssociationSyntax> named = Formals.named(scope, written, genericNames);
    if (header.isSpecialised()) {
      named.removeIf(association -> isBoundAlready(association, formals));
    }
    return associate(named, formals, "generic");
  }

  private boolean isBoundAlready(AssociationSyntax association, Map<String, DataObject> constants) {
    Identifier formal = Formals.root(association.choices().getFirst());
    return formal != null
        && !constants.containsKey(formal.key())
        && genericNames.stream().anyMatch(name -> Identifiers.key(name).equals(formal.key()));
  }

  List<Association> ports(List<AssociationSyntax> written) {
    List<String> names = new ArrayList<>(header.ports().size());
    header.ports().forEach(port -> names.add(port.name()));
    return associate(Formals.named(scope, written, names), byKey(header.ports()), "port");
  }

  private static Map<String, DataObject> byKey(List<DataObject> formals) {
    Map<String, DataObject> byKey = new LinkedHashMap<>();
    formals.forEach(formal -> byKey.put(Identifiers.key(formal.name()), formal));
    return byKey;
  }

  private List<Association> associate(
      List<AssociationSyntax> named, Map<String, DataObject> formals, String kind) {
    List<Association> associations = new ArrayList<>(named.size());
    Map<DataObject, Boolean> isWhole = new HashMap<>();
    for (AssociationSyntax syntax : named) {
      scope.session.attempt(
          () -> {
            Association association = association(syntax, formals, kind);
            if (association != null) {
              Boolean wasWhole = isWhole.put(association.formal(), association.isWhole());
              if (wasWhole != null && (wasWhole || association.isWhole())) {
                throw Formals.bad(
                    scope,
                    syntax.span(),
                    "is the second for '" + association.formal().name() + "'");
              }
              associations.add(association);
            }
          });
    }
    return associations;
  }

  /**
   * The name inside {@code function(name)}, if a formal part has that form; else the part itself.
   */
  static ExprSyntax unconverted(ExprSyntax formalPart, Predicate<String> isFormal) {
    Identifier root = Formals.root(formalPart);
    if ((root == null || !isFormal.test(root.key()))
        && formalPart instanceof ExprSyntax.Apply apply
        && apply.arguments().size() == 1) {
      ExprSyntax inner = apply.arguments().getFirst().value();
      Identifier innerRoot = Formals.root(inner);
      if (innerRoot != null && isFormal.test(innerRoot.key())) {
        return inner;
      }
    }
    return formalPart;
  }

  private @Nullable Association association(
      AssociationSyntax syntax, Map<String, DataObject> formals, String kind) {
    ExprSyntax written = syntax.choices().getFirst();
    ExprSyntax name = unconverted(written, formals::containsKey);
    Identifier root = Formals.root(name);
    if (root == null) {
      throw Formals.bad(scope, syntax.span(), "does not name a " + kind);
    }
    DataObject formal = formals.get(root.key());
    if (formal == null) {
      List<String> known = formals.values().stream().map(DataObject::name).toList();
      throw scope.session.error(
          AnalysisProblem.NO_FORMAL
              .at(root.span(), unit, kind, root.text())
              .withHelp(Spelling.suggestion(root.text(), known)));
    }
    if (syntax.value() instanceof ExprSyntax.Open) {
      return null;
    }
    Operand part = Expressions.operand(scope, part(name, formal), name.span());
    Operand actual = Expressions.operand(scope, syntax.value());
    Expr converted = name == written ? null : converted((ExprSyntax.Apply) written, part, actual);
    Expr value = actual.as(converted == null ? part.alone().type() : converted.type());
    if (formal.mode() == DataObject.Mode.OUT || formal.mode() == DataObject.Mode.BUFFER) {
      Targets.check(scope.session, value, true);
    }
    return new Association(syntax.span(), formal, part.alone(), converted, value);
  }

  /** Only the first name of a formal part is looked for among the formals. */
  private Meaning part(ExprSyntax name, DataObject formal) {
    return switch (name) {
      case ExprSyntax.Apply apply -> Applications.apply(scope, apply, part(apply.prefix(), formal));
      case ExprSyntax.Selected selected ->
          Names.select(scope, selected, part(selected.prefix(), formal));
      default -> new Symbol.Data(formal);
    };
  }

  private Expr converted(ExprSyntax.Apply written, Operand part, Operand actual) {
    Meaning converter = Expressions.meaning(scope, written.prefix());
    return switch (converter) {
      case Symbol.Mark(var subtype) ->
          Applications.conversion(scope, written.span(), subtype, part);
      case Meaning.Overloads overloads -> {
        Operand call = new Calls(scope, written.span(), overloads, Argument.of(part)).function();
        Expr fixed = actual.fixed();
        yield fixed != null && call.fits(fixed.type()) ? call.as(fixed.type()) : call.alone();
      }
      default ->
          throw Names.wrongKind(scope, written.prefix().span(), "a type or function", converter);
    };
  }
}
