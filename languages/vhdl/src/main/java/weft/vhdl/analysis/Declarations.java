package weft.vhdl.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Declarative parts (IEEE 1076, 6). */
final class Declarations {
  private Declarations() {}

  /** Analyses declarations in a scope of their own part, and returns what has to be elaborated. */
  static List<Declaration> local(Scope scope, List<DeclarationSyntax> written) {
    Part part = Part.local(scope);
    declareAll(part, written);
    return part.declarations();
  }

  static void declareAll(Part part, List<DeclarationSyntax> written) {
    boolean isBuiltInPackage = part.home().isBuiltIn();
    for (DeclarationSyntax syntax : written) {
      // Most of a built-in package is subprograms, of which a design uses few.
      if (isBuiltInPackage && syntax instanceof DeclarationSyntax.Subprogram subprogram) {
        part.scope().defer(subprogram.name().key(), () -> declare(part, syntax));
      } else if (isBuiltInPackage
          && syntax instanceof DeclarationSyntax.Alias alias
          && alias.target() instanceof ExprSyntax.Signature) {
        part.scope().defer(alias.name().key(), () -> declare(part, syntax));
      } else if (!part.session().attempt(() -> declare(part, syntax))) {
        markFailed(part.scope(), namesOf(syntax));
      }
    }
  }

  /** Keeps later uses of names from giving further errors. */
  static void markFailed(Scope scope, List<Identifier> names) {
    for (Identifier name : names) {
      if (scope.member(name.key()).isEmpty()) {
        scope.add(name.key(), new Symbol.Failed());
      }
    }
  }

  static List<Identifier> namesOf(DeclarationSyntax syntax) {
    return switch (syntax) {
      case DeclarationSyntax.Data data -> data.names();
      case DeclarationSyntax.NewType type -> List.of(type.name());
      case DeclarationSyntax.NewSubtype subtype -> List.of(subtype.name());
      case DeclarationSyntax.Alias alias -> List.of(alias.name());
      case DeclarationSyntax.Attribute attribute -> List.of(attribute.name());
      case DeclarationSyntax.Component component -> List.of(component.name());
      case DeclarationSyntax.Subprogram subprogram -> List.of(subprogram.name());
      case DeclarationSyntax.SubprogramInstance instance -> List.of(instance.name());
      case DeclarationSyntax.GenericType type -> List.of(type.name());
      case DeclarationSyntax.GenericSubprogram generic -> List.of(generic.profile().name());
      case DeclarationSyntax.GenericPackage generic -> List.of(generic.name());
      case DeclarationSyntax.Group group -> List.of(group.name());
      case DeclarationSyntax.Unit unit -> List.of(unit.name());
      case DeclarationSyntax.AttributeSpecification _,
          DeclarationSyntax.ConfigurationSpecification _,
          DeclarationSyntax.Use _,
          DeclarationSyntax.Library _,
          DeclarationSyntax.ContextReference _ ->
          List.of();
    };
  }

  private static void declare(Part part, DeclarationSyntax syntax) {
    Scope scope = part.scope();
    switch (syntax) {
      case DeclarationSyntax.Data data -> objects(part, data);
      case DeclarationSyntax.NewType type -> TypeDeclarations.declare(part, type);
      case DeclarationSyntax.NewSubtype(var name, var definition) ->
          part.declareSubtype(name, Subtypes.of(scope, definition), false);
      case DeclarationSyntax.Alias alias -> alias(part, alias);
      case DeclarationSyntax.Attribute(var name, var mark) -> attribute(scope, name, mark);
      case DeclarationSyntax.AttributeSpecification specification ->
          AttributeSpecifications.apply(scope, specification);
      case DeclarationSyntax.Component component -> Components.declare(part, component);
      case DeclarationSyntax.ConfigurationSpecification(var instances) ->
          Components.specify(scope, instances);
      case DeclarationSyntax.Subprogram subprogram -> Subprograms.declare(part, subprogram);
      case DeclarationSyntax.SubprogramInstance instance -> Subprograms.instantiate(part, instance);
      case DeclarationSyntax.PackageDeclaration declared -> Packages.declareNested(part, declared);
      case DeclarationSyntax.PackageBody body -> Packages.completeNested(part, body);
      case DeclarationSyntax.PackageInstance instance ->
          scope.declare(instance.name(), Packages.instantiate(part, instance));
      case DeclarationSyntax.Group(var name) -> scope.declare(name, new Symbol.Group());
      case DeclarationSyntax.Use use -> Clauses.apply(scope, List.of(use));
      default -> throw new IllegalArgumentException("the parser puts no such item here: " + syntax);
    }
  }

  /** Tools accept an attribute that an entity and its architecture both declare. */
  private static void attribute(Scope scope, Identifier name, ExprSyntax mark) {
    Symbol attribute = new Symbol.Attribute(name.text(), Subtypes.of(scope, mark));
    if (scope.member(name.key()).stream().allMatch(Symbol.Attribute.class::isInstance)) {
      scope.add(name.key(), attribute);
    } else {
      scope.declare(name, attribute);
    }
  }

  private static void objects(Part part, DeclarationSyntax.Data syntax) {
    Scope scope = part.scope();
    StandardTypes types = part.session().types();
    Subtype subtype = Subtypes.of(scope, syntax.subtype());
    Type valueType = syntax.kind() == DataObject.Kind.FILE ? types.string() : subtype.type();
    Expr value = Expressions.valueIfAny(scope, syntax.value(), valueType);
    Expr openKind = Expressions.valueIfAny(scope, syntax.openKind(), types.fileOpenKind());
    for (Identifier name : syntax.names()) {
      if (syntax.kind() == DataObject.Kind.CONSTANT) {
        constant(part, name, subtype, value);
      } else {
        DataObject object = part.declareObject(name, syntax.kind(), subtype, value);
        if (openKind != null) {
          object.setOpenKind(openKind);
        }
      }
    }
  }

  private static void constant(Part part, Identifier name, Subtype subtype, @Nullable Expr value) {
    Session session = part.session();
    Runnable findBody = part.findBody();
    if (value == null && findBody == null) {
      throw session.error(AnalysisProblem.NO_VALUE, name.span(), name.text());
    }
    List<Symbol> earlier = part.scope().member(name.key());
    if (value != null
        && !earlier.isEmpty()
        && earlier.getFirst() instanceof Symbol.Data(var deferred)
        && deferred.isDeferred()) {
      Expr full = new Expr.Qualified(value.span(), subtype, value);
      deferred.complete(Operand.of(session, full).as(deferred.type()));
      part.declarations().add(deferred);
      return;
    }
    DataObject constant = part.declareObject(name, DataObject.Kind.CONSTANT, subtype, value);
    if (value == null && findBody != null) {
      // It is elaborated where the body gives its value.
      part.declarations().removeLast();
      constant.defer(
          () -> {
            findBody.run();
            if (constant.isDeferred()) {
              throw session.error(AnalysisProblem.NO_VALUE, name.span(), name.text());
            }
          });
    }
  }

  private static void alias(Part part, DeclarationSyntax.Alias syntax) {
    Scope scope = part.scope();
    Identifier name = syntax.name();
    Meaning target = Expressions.meaning(scope, syntax.target());
    ExprSyntax indication = syntax.subtype();
    if (indication != null || target instanceof Operand || target instanceof Symbol.Data) {
      Operand operand = Expressions.operand(scope, target, syntax.target().span());
      Subtype subtype = indication == null ? null : Subtypes.of(scope, indication);
      Expr aliased = subtype == null ? operand.concrete() : operand.as(subtype.type());
      part.declareObject(
          name,
          DataObject.Kind.ALIAS,
          subtype == null ? new Subtype.OfObject(aliased) : subtype,
          aliased);
    } else if (target instanceof Meaning.Overloads overloads && !overloads.symbols().isEmpty()) {
      List.copyOf(overloads.symbols()).forEach(symbol -> scope.declare(name, symbol));
    } else if (target instanceof Symbol symbol && !(symbol instanceof Symbol.Foreign)) {
      scope.declare(name, symbol);
      if (symbol instanceof Symbol.Mark(var subtype)) {
        TypeDeclarations.literalsOf(subtype.type())
            .forEach(
                (key, literal) -> {
                  if (!scope.lookup(key).symbols().contains(literal)) {
                    scope.add(key, literal);
                  }
                });
      }
    } else {
      throw Names.wrongKind(scope, syntax.target().span(), "a name", target);
    }
  }
}
