package weft.vhdl.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;

/** Binds generics to the actuals of one instantiation, before the generic text is analysed. */
final class GenericActuals {
  private final Scope outer;
  private final Span span;

  /** A generic subprogram may be overloaded, so a name may have several. */
  private final Map<String, Deque<ExprSyntax>> actuals = new HashMap<>();

  GenericActuals(HeaderSyntax header, Interfaces.Actuals given) {
    this.outer = given.scope();
    this.span = given.span();
    List<String> formals = Interfaces.names(header.generics());
    for (AssociationSyntax association :
        Formals.gathered(outer, Formals.named(outer, given.map(), formals))) {
      Identifier formal = Objects.requireNonNull(Formals.root(association.choices().getFirst()));
      if (formals.stream().noneMatch(name -> Identifiers.key(name).equals(formal.key()))) {
        throw Names.notIn(outer, "the list of generics", formal, formals);
      }
      actuals.computeIfAbsent(formal.key(), _ -> new ArrayDeque<>()).add(association.value());
    }
  }

  /** Declares all the generics of a package or subprogram as what they stand for. */
  static void bindAll(Part part, HeaderSyntax header, Interfaces.Actuals actuals) {
    GenericActuals given = new GenericActuals(header, actuals);
    for (DeclarationSyntax generic : header.generics()) {
      given.bind(part, generic);
    }
  }

  void bind(Part part, DeclarationSyntax generic) {
    switch (generic) {
      case DeclarationSyntax.Data constants -> bindConstants(part, constants);
      case DeclarationSyntax.GenericType(var name) ->
          part.declareSubtype(name, Subtypes.of(outer, required(name)), false);
      case DeclarationSyntax.GenericSubprogram subprogram -> bindSubprogram(part, subprogram);
      case DeclarationSyntax.GenericPackage(var name, _) -> {
        ExprSyntax actual = required(name);
        Meaning meaning = Expressions.meaning(outer, actual);
        if (!(meaning instanceof Symbol.PackageName instance)) {
          throw Names.wrongKind(outer, actual.span(), "an instance of a package", meaning);
        }
        part.scope().declare(name, instance);
      }
      default -> throw new IllegalArgumentException("not a generic: " + generic);
    }
  }

  private void bindConstants(Part part, DeclarationSyntax.Data syntax) {
    Subtype subtype = Subtypes.of(part.scope(), syntax.subtype());
    for (Identifier name : syntax.names()) {
      Expr value = Expressions.valueIfAny(outer, take(name), subtype.type());
      if (value == null) {
        value = Expressions.valueIfAny(part.scope(), syntax.value(), subtype.type());
      }
      if (value == null) {
        throw missing(name);
      }
      part.declareObject(name, DataObject.Kind.CONSTANT, subtype, value);
    }
  }

  private void bindSubprogram(Part part, DeclarationSyntax.GenericSubprogram syntax) {
    Identifier name = syntax.profile().name();
    Subprogram profile = Subprograms.profile(part, syntax.profile());
    ExprSyntax actual = take(name);
    ExprSyntax fallback = syntax.fallback();
    Meaning.Overloads overloads;
    if (actual != null) {
      overloads = Signatures.overloads(outer, actual);
    } else if (fallback instanceof ExprSyntax.Open) {
      overloads = Signatures.overloads(outer, Formals.name(span, name.text()));
    } else if (fallback != null) {
      overloads = Signatures.overloads(part.scope(), fallback);
    } else {
      throw missing(name);
    }
    Symbol found =
        Signatures.find(outer, overloads, Types.parameterTypes(profile), Types.resultType(profile));
    part.scope()
        .declare(
            name,
            found instanceof Symbol.Callable(_, var target)
                ? new Symbol.Callable(profile, target)
                : found);
  }

  private @Nullable ExprSyntax take(Identifier name) {
    Deque<ExprSyntax> given = actuals.get(name.key());
    ExprSyntax actual = given == null ? null : given.poll();
    return actual instanceof ExprSyntax.Open ? null : actual;
  }

  private ExprSyntax required(Identifier name) {
    ExprSyntax actual = take(name);
    if (actual == null) {
      throw missing(name);
    }
    return actual;
  }

  private Abandoned missing(Identifier name) {
    return outer.session.error(
        AnalysisProblem.NO_ACTUAL
            .at(span, name.text())
            .withRemark(name.span(), "it is declared here"));
  }
}
