package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;

/** Picks a subprogram or literal by its profile alone (IEEE 1076, 4.5). */
final class Signatures {
  private Signatures() {}

  static Meaning of(Scope scope, ExprSyntax.Signature syntax) {
    Meaning.Overloads overloads = overloads(scope, syntax.name());
    if (!overloads.symbols().isEmpty()
        && overloads.symbols().stream().allMatch(Symbol.SubprogramTemplate.class::isInstance)) {
      return templates(overloads, syntax);
    }
    List<Type> parameters = new ArrayList<>();
    for (ExprSyntax mark : syntax.parameters()) {
      parameters.add(Subtypes.of(scope, mark).type());
    }
    ExprSyntax mark = syntax.result();
    Type result = mark == null ? null : Subtypes.of(scope, mark).type();
    return new Meaning.Overloads(
        overloads.name(), List.of(find(scope, overloads, parameters, result)), 1, null);
  }

  /** The types of a generic subprogram's parameters are not known yet, but their number is. */
  private static Meaning templates(Meaning.Overloads overloads, ExprSyntax.Signature syntax) {
    List<Symbol> fitting = new ArrayList<>();
    for (Symbol symbol : overloads.symbols()) {
      HeaderSyntax header = ((Symbol.SubprogramTemplate) symbol).syntax.header();
      if (Interfaces.names(header.ports()).size() == syntax.parameters().size()) {
        fitting.add(symbol);
      }
    }
    return new Meaning.Overloads(overloads.name(), fitting, fitting.size(), null);
  }

  /** The subprograms of a name, which may be an operator in quotes. */
  static Meaning.Overloads overloads(Scope scope, ExprSyntax name) {
    Meaning meaning =
        name instanceof ExprSyntax.StringLiteral
            ? Names.overloads(scope, Objects.requireNonNull(Formals.root(name)))
            : Expressions.meaning(scope, name);
    if (meaning instanceof Meaning.Overloads overloads) {
      return overloads;
    }
    throw Names.wrongKind(scope, name.span(), "a subprogram", meaning);
  }

  static Symbol find(
      Scope scope, Meaning.Overloads overloads, List<Type> parameters, @Nullable Type result) {
    List<String> others = new ArrayList<>();
    for (Symbol symbol : overloads.symbols()) {
      if (symbol instanceof Symbol.Callable(var profile, _)) {
        if (Types.hasProfile(profile, parameters, result)) {
          return symbol;
        }
        others.add(Wording.of(profile));
      } else if (symbol instanceof Symbol.Literal(var type, _)
          && parameters.isEmpty()
          && type == result) {
        return symbol;
      }
    }
    Identifier name = overloads.name();
    List<Type> owners = new ArrayList<>(parameters);
    if (result != null) {
      owners.add(result);
    }
    for (Type owner : owners) {
      for (Subprogram predefined : scope.session.predefined().of(name.key(), owner)) {
        if (Types.hasProfile(predefined, parameters, result)) {
          return new Symbol.Callable(predefined);
        }
      }
    }
    throw scope.session.error(
        AnalysisProblem.NO_PROFILE
            .at(name.span(), name.text(), Wording.profile(parameters, result))
            .withHelp(Wording.candidates(others)));
  }

  /**
   * A subprogram, or if it is predefined, the explicit one that hides it where its type is
   * declared. That one is meant even where no use clause names it, as with a generic type.
   */
  static Subprogram unhidden(Session session, Subprogram subprogram) {
    if (subprogram.operation() == null) {
      return subprogram;
    }
    for (DataObject parameter : subprogram.parameters()) {
      Scope declaring = session.declaringScope(parameter.type());
      for (Symbol symbol :
          declaring == null ? List.<Symbol>of() : declaring.local(subprogram.name())) {
        if (symbol instanceof Symbol.Callable(_, var explicit)
            && Types.haveSameProfile(explicit, subprogram)) {
          return explicit;
        }
      }
    }
    return subprogram;
  }
}
