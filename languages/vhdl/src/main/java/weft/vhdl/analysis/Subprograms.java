package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;

/** Declarations, bodies and instances of subprograms (IEEE 1076, 4.2 to 4.4). */
final class Subprograms {
  private Subprograms() {}

  static void declare(Part part, DeclarationSyntax.Subprogram syntax) {
    Scope scope = part.scope();
    HeaderSyntax header = syntax.header();
    if (header.isUninstantiated()) {
      declareTemplate(part, syntax);
      return;
    }
    Part inner = part;
    List<AssociationSyntax> map = header.genericMap();
    if (map != null) {
      inner = part.within(scope.nested(null));
      GenericActuals.bindAll(
          inner, header, new Interfaces.Actuals(scope, syntax.name().span(), map));
    }
    Subprogram fresh = profile(inner, syntax);
    Subprogram declared = syntax.body() == null ? null : awaitingBody(scope, syntax.name(), fresh);
    if (declared == null) {
      declared = fresh;
      scope.declare(syntax.name(), new Symbol.Callable(fresh));
    }
    if (syntax.body() == null) {
      awaitBody(part, syntax.name(), declared);
    } else {
      defineBody(inner.scope(), syntax, declared, part.home().isBuiltIn());
    }
  }

  /** A subprogram with no body yet. */
  static Subprogram profile(Part part, DeclarationSyntax.Subprogram syntax) {
    Scope scope = part.scope().nested(null);
    List<DataObject> parameters =
        part.session().whole(() -> Interfaces.objects(scope, syntax.header().ports()));
    ExprSyntax mark = syntax.result();
    Subtype result = mark == null ? null : Subtypes.of(part.scope(), mark);
    Identifier name = syntax.name();
    return new Subprogram(name.text(), name.span(), part.home(), parameters, result, null);
  }

  private static void awaitBody(Part part, Identifier name, Subprogram subprogram) {
    Session session = part.session();
    Scope scope = part.scope();
    Runnable findBody = part.findBody();
    session.awaitingBodies.add(subprogram);
    if (findBody != null) {
      subprogram.setBody(
          () -> {
            findBody.run();
            scope.declareDeferredOfContinuation(name.key());
            return session.awaitingBodies.contains(subprogram) ? null : subprogram.body();
          });
    }
  }

  /** The earlier declaration that a body belongs to, which then awaits none. */
  private static @Nullable Subprogram awaitingBody(Scope scope, Identifier name, Subprogram body) {
    for (Symbol symbol : scope.member(name.key())) {
      if (symbol instanceof Symbol.Callable(_, var declared)
          && Types.haveSameProfile(declared, body)
          && !Selection.differInResolution(declared, body)
          && scope.session.awaitingBodies.remove(declared)) {
        return declared;
      }
    }
    return null;
  }

  private static void defineBody(
      Scope around, DeclarationSyntax.Subprogram syntax, Subprogram subprogram, boolean isLazy) {
    Once<Subprogram.Body> body =
        new Once<>(around.session, syntax.name(), () -> body(around, syntax, subprogram));
    subprogram.setBody(body::get);
    if (!isLazy) {
      around.session.attempt(body::get);
    }
  }

  private static Subprogram.Body body(
      Scope around, DeclarationSyntax.Subprogram syntax, Subprogram subprogram) {
    DeclarationSyntax.Body body = Objects.requireNonNull(syntax.body());
    Scope scope = around.nested(syntax.name());
    List<String> names = Interfaces.names(syntax.header().ports());
    for (int i = 0; i < names.size(); i++) {
      scope.add(Identifiers.key(names.get(i)), new Symbol.Data(subprogram.parameters().get(i)));
    }
    Statements.declareLabels(scope, body.statements());
    List<Declaration> declarations = Declarations.local(scope, body.declarations());
    List<Statement> statements =
        new Statements(scope.session, subprogram).of(scope, body.statements());
    return new Subprogram.Body(body.span(), declarations, statements);
  }

  private static void declareTemplate(Part part, DeclarationSyntax.Subprogram syntax) {
    Scope scope = part.scope();
    for (Symbol symbol : scope.member(syntax.name().key())) {
      if (symbol instanceof Symbol.SubprogramTemplate earlier
          && earlier.syntax.body() == null
          && syntax.body() != null
          && outline(earlier.syntax).equals(outline(syntax))) {
        earlier.syntax = syntax;
        earlier.bodyScope = scope;
        return;
      }
    }
    Runnable findBody = part.findBody() == null ? () -> {} : part.findBody();
    scope.declare(syntax.name(), new Symbol.SubprogramTemplate(syntax, scope, findBody));
  }

  /** The names and types of the parameters as written, as their meaning is not known yet. */
  private static List<String> outline(DeclarationSyntax.Subprogram syntax) {
    List<String> words = new ArrayList<>();
    for (DeclarationSyntax.Data parameters : syntax.header().ports()) {
      Identifier mark = Formals.root(parameters.subtype());
      for (Identifier name : parameters.names()) {
        words.add(name.key() + ":" + (mark == null ? "" : mark.key()));
      }
    }
    return words;
  }

  static void instantiate(Part part, DeclarationSyntax.SubprogramInstance syntax) {
    Scope scope = part.scope();
    Session session = part.session();
    Symbol.SubprogramTemplate template = template(scope, syntax.template());
    Span span = syntax.name().span();
    Scope generics = template.scope.nested(null);
    Part inner = part.within(generics);
    GenericActuals.bindAll(
        inner, template.syntax.header(), new Interfaces.Actuals(scope, span, syntax.genericMap()));
    Subprogram instance = profile(inner, template.syntax);
    scope.declare(syntax.name(), new Symbol.Callable(instance));
    // The template's body may be in a package body that in turn needs the unit of this instance.
    Once<Optional<Subprogram.Body>> body =
        new Once<>(
            session,
            syntax.name(),
            () -> session.instantiating(span, () -> instanceBody(template, generics, instance)));
    instance.setBody(() -> body.get().orElse(null));
  }

  private static Optional<Subprogram.Body> instanceBody(
      Symbol.SubprogramTemplate template, Scope generics, Subprogram instance) {
    template.findBody.run();
    DeclarationSyntax.Subprogram syntax = template.syntax;
    if (syntax.body() == null) {
      return Optional.empty();
    }
    Scope around = template.bodyScope.continuationOf(generics, null).nested(null);
    around.add(syntax.name().key(), new Symbol.Callable(instance));
    return Optional.of(body(around, syntax, instance));
  }

  private static Symbol.SubprogramTemplate template(Scope scope, ExprSyntax name) {
    Meaning.Overloads overloads = Signatures.overloads(scope, name);
    for (Symbol symbol : overloads.symbols()) {
      if (symbol instanceof Symbol.SubprogramTemplate template) {
        return template;
      }
    }
    throw Names.wrongKind(scope, name.span(), "a generic subprogram", overloads);
  }
}
