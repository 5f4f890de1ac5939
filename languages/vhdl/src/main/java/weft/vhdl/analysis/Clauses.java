package weft.vhdl.analysis;

import java.util.List;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;

/** Library clauses, use clauses and context references (IEEE 1076, 12.4 and 13). */
final class Clauses {
  private Clauses() {}

  /** The scope around a primary unit, with what every unit sees and what its clauses add. */
  static Scope around(Session session, UnitSource unit) {
    Scope scope = Scope.root(session, unit.library, unit.isBuiltIn);
    scope.addLastResort("std", new Symbol.Library("std"));
    scope.addLastResort("work", new Symbol.Library(unit.library));
    scope.use(session.standard().scope, null);
    return scope;
  }

  /** An error ends the unit, in which every name from a missing package would be another. */
  static void apply(Scope scope, List<DeclarationSyntax> clauses) {
    scope.session.whole(
        () -> {
          for (DeclarationSyntax clause : clauses) {
            scope.session.attempt(() -> apply(scope, clause));
          }
          return scope;
        });
  }

  private static void apply(Scope scope, DeclarationSyntax clause) {
    switch (clause) {
      case DeclarationSyntax.Library(var names) -> {
        for (Identifier name : names) {
          String library = name.key().equals("work") ? scope.library : name.key();
          scope.addLastResort(name.key(), new Symbol.Library(library));
        }
      }
      case DeclarationSyntax.Use(var names) -> names.forEach(name -> use(scope, name));
      case DeclarationSyntax.ContextReference(var names) ->
          names.forEach(name -> context(scope, name));
      default -> throw new IllegalArgumentException("not a clause: " + clause);
    }
  }

  private static void context(Scope scope, ExprSyntax name) {
    Meaning meaning = Expressions.meaning(scope, name);
    if (!(meaning instanceof Symbol.LibraryUnit(var source)
        && source.syntax.unit() instanceof DeclarationSyntax.Context)) {
      throw Names.wrongKind(scope, name.span(), "a context", meaning);
    }
    Symbol work = new Symbol.Library(scope.library);
    scope.adoptContext(Units.context(scope.session, source));
    scope.addLastResort("work", work);
  }

  private static void use(Scope scope, ExprSyntax name) {
    if (!(name instanceof ExprSyntax.Selected selected)) {
      throw scope.session.error(
          AnalysisProblem.WRONG_KIND, name.span(), "a name such as work.pkg.all", "a simple name");
    }
    Meaning prefix = Expressions.meaning(scope, selected.prefix());
    Identifier suffix = selected.suffix();
    boolean isAll = suffix.key().equals("all");
    switch (prefix) {
      case Symbol.Library(var library) when isAll -> scope.useLibrary(library);
      case Symbol.Library(var library) ->
          scope.addLastResort(suffix.key(), Units.select(scope, library, suffix));
      case Symbol.PackageName(var inside) when isAll -> scope.use(inside, null);
      case Symbol.PackageName(var inside) -> {
        scope.use(inside, suffix.key());
        if (Names.select(scope, selected, prefix) instanceof Symbol.Mark(var subtype)) {
          TypeDeclarations.literalsOf(subtype.type())
              .keySet()
              .forEach(key -> scope.use(inside, key));
        }
      }
      case Symbol.VendorPackage _ -> {
        // The family's primitives are found without a declaration.
      }
      default -> throw Names.wrongKind(scope, selected.prefix().span(), "a package", prefix);
    }
  }
}
