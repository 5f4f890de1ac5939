package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Home;

/** Packages, their bodies and their instances (IEEE 1076, 4.7 to 4.9). */
final class Packages {
  private Packages() {}

  /** A package that is a library unit, whose declarations go in a scope made for them. */
  static void declareGlobal(PackageText text, Scope inside) {
    DeclarationSyntax.PackageDeclaration syntax = text.declaration;
    List<AssociationSyntax> map = syntax.header().genericMap();
    Interfaces.Actuals actuals =
        new Interfaces.Actuals(text.around, syntax.name().span(), map == null ? List.of() : map);
    declare(
        text,
        inside,
        actuals,
        homeOf(text, text.around.library, syntax.name(), true),
        new ArrayList<>(),
        null);
  }

  private static Home homeOf(PackageText text, String prefix, Identifier name, boolean isGlobal) {
    Scope around = text.around;
    String path = prefix + "." + name.key();
    return new Home(
        around.library, text.declaration.name().key(), path, around.isBuiltIn, isGlobal);
  }

  /**
   * Analyses a package's declaration, and returns the action that analyses its body.
   *
   * @param findEnclosingBody for a package inside another, analyses the body of that
   */
  private static Runnable declare(
      PackageText text,
      Scope inside,
      Interfaces.Actuals actuals,
      Home home,
      List<Declaration> declarations,
      @Nullable Runnable findEnclosingBody) {
    DeclarationSyntax.PackageDeclaration syntax = text.declaration;
    Once<Scope> body =
        new Once<>(inside.session, syntax.name(), () -> body(text, inside, home, declarations));
    Runnable findBody =
        () -> {
          if (findEnclosingBody != null) {
            findEnclosingBody.run();
          }
          body.get();
        };
    Part part = new Part(inside, home, declarations, findBody);
    GenericActuals.bindAll(part, syntax.header(), actuals);
    Declarations.declareAll(part, syntax.declarations());
    return body::get;
  }

  private static Scope body(
      PackageText text, Scope inside, Home home, List<Declaration> declarations) {
    PackageText.Body body = text.body();
    if (body == null) {
      return inside;
    }
    Scope scope = body.around().continuationOf(inside, text.declaration.name());
    Clauses.apply(scope, body.context());
    Declarations.declareAll(new Part(scope, home, declarations, null), body.declarations());
    return scope;
  }

  /** A package among the declarations of another unit. */
  static void declareNested(Part part, DeclarationSyntax.PackageDeclaration syntax) {
    Scope scope = part.scope();
    PackageText text = new PackageText(syntax, scope);
    Identifier name = syntax.name();
    if (syntax.header().isUninstantiated()) {
      scope.declare(name, new Symbol.PackageTemplate(text));
      part.session()
          .awaitingPackageBodies
          .put(scope.local(name.key()).getFirst(), new Awaited(text, () -> {}));
      return;
    }
    Scope inside = scope.nested(name);
    Symbol symbol = new Symbol.PackageName(inside);
    scope.declare(name, symbol);
    List<AssociationSyntax> map = syntax.header().genericMap();
    Interfaces.Actuals actuals =
        new Interfaces.Actuals(scope, name.span(), map == null ? List.of() : map);
    Home home = homeOf(text, part.home().path(), name, part.home().isGlobal());
    Runnable analyseBody =
        declare(text, inside, actuals, home, part.declarations(), part.findBody());
    part.session().awaitingPackageBodies.put(symbol, new Awaited(text, analyseBody));
  }

  /** A nested package whose body may follow, and what to do when it does. */
  record Awaited(PackageText text, Runnable analyseBody) {}

  static void completeNested(Part part, DeclarationSyntax.PackageBody syntax) {
    Scope scope = part.scope();
    Meaning meaning = Names.simple(scope, syntax.name());
    Awaited awaited = part.session().awaitingPackageBodies.remove(meaning);
    if (awaited == null) {
      throw Names.wrongKind(scope, syntax.name().span(), "a package with no body yet", meaning);
    }
    PackageText.Body body = new PackageText.Body(List.of(), syntax.declarations(), scope);
    awaited.text().setBody(() -> body);
    awaited.analyseBody().run();
  }

  static Symbol instantiate(Part part, DeclarationSyntax.PackageInstance syntax) {
    Scope scope = part.scope();
    Meaning meaning = Expressions.meaning(scope, syntax.template());
    if (!(meaning instanceof Symbol.PackageTemplate(var text))) {
      throw Names.wrongKind(scope, syntax.template().span(), "a generic package", meaning);
    }
    Span span = syntax.name().span();
    Scope inside = text.around.nested(text.declaration.name());
    Interfaces.Actuals actuals = new Interfaces.Actuals(scope, span, syntax.genericMap());
    Home home = homeOf(text, part.home().path(), syntax.name(), part.home().isGlobal());
    return part.session()
        .instantiating(
            span,
            () -> {
              Runnable analyseBody =
                  declare(text, inside, actuals, home, part.declarations(), null);
              if (!home.isGlobal()) {
                analyseBody.run();
              }
              return new Symbol.PackageName(inside);
            });
  }
}
