package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Identifiers;

/** The formal parts of association lists, before any of them has a meaning. */
final class Formals {
  private Formals() {}

  /** The name that an element, slice or field is taken from; null if there is none. */
  static @Nullable Identifier root(ExprSyntax name) {
    return switch (name) {
      case ExprSyntax.Name(var identifier) -> identifier;
      case ExprSyntax.Apply apply -> root(apply.prefix());
      case ExprSyntax.Selected selected -> root(selected.prefix());
      case ExprSyntax.StringLiteral(var span, var text, _) ->
          new Identifier(span, text, Identifiers.key(text));
      default -> null;
    };
  }

  /** Gives each positional association the name of its formal. */
  static List<AssociationSyntax> named(
      Scope scope, List<AssociationSyntax> associations, List<String> formals) {
    List<AssociationSyntax> named = new ArrayList<>(associations.size());
    boolean followsNamed = false;
    for (AssociationSyntax association : associations) {
      Span span = association.span();
      if (association.choices().size() > 1) {
        throw bad(scope, span, "names more than one formal");
      }
      if (!association.isPositional()) {
        followsNamed = true;
        named.add(association);
      } else if (followsNamed) {
        throw bad(scope, span, "is positional, but follows a named one");
      } else if (named.size() == formals.size()) {
        throw bad(scope, span, "is one more than the " + formals.size() + " that are declared");
      } else {
        named.add(byName(span, formals.get(named.size()), association.value()));
      }
    }
    return named;
  }

  static AssociationSyntax byName(Span span, String formal, ExprSyntax actual) {
    return new AssociationSyntax(span, List.of(name(span, formal)), actual);
  }

  static ExprSyntax name(Span span, String text) {
    return new ExprSyntax.Name(new Identifier(span, text, Identifiers.key(text)));
  }

  /** Turns the associations of the parts of a formal into one of the whole with an aggregate. */
  static List<AssociationSyntax> gathered(Scope scope, List<AssociationSyntax> associations) {
    List<AssociationSyntax> result = new ArrayList<>(associations.size());
    int at = 0;
    while (at < associations.size()) {
      AssociationSyntax first = associations.get(at);
      if (first.isPositional() || isWhole(first.choices().getFirst())) {
        result.add(first);
        at++;
        continue;
      }
      Identifier formal = root(first.choices().getFirst());
      if (formal == null) {
        throw bad(scope, first.span(), "does not name a formal");
      }
      List<Part> parts = new ArrayList<>();
      while (at < associations.size() && isPartOf(associations.get(at), formal)) {
        AssociationSyntax part = associations.get(at++);
        parts.add(new Part(path(part.choices().getFirst()), part.value()));
      }
      result.add(byName(first.span(), formal.text(), aggregate(first.span(), parts, 0)));
    }
    return result;
  }

  /** An actual, and the fields, indices and ranges that lead from the formal to its part. */
  private record Part(List<ExprSyntax> path, ExprSyntax actual) {}

  private static boolean isWhole(ExprSyntax formal) {
    return formal instanceof ExprSyntax.Name || formal instanceof ExprSyntax.StringLiteral;
  }

  private static boolean isPartOf(AssociationSyntax association, Identifier formal) {
    if (association.isPositional() || isWhole(association.choices().getFirst())) {
      return false;
    }
    Identifier root = root(association.choices().getFirst());
    return root != null && root.key().equals(formal.key());
  }

  private static List<ExprSyntax> path(ExprSyntax formal) {
    List<ExprSyntax> steps = new ArrayList<>();
    if (formal instanceof ExprSyntax.Selected selected) {
      steps.addAll(path(selected.prefix()));
      steps.add(new ExprSyntax.Name(selected.suffix()));
    } else if (formal instanceof ExprSyntax.Apply apply) {
      steps.addAll(path(apply.prefix()));
      apply.arguments().forEach(index -> steps.add(index.value()));
    }
    return steps;
  }

  private static ExprSyntax aggregate(Span span, List<Part> parts, int depth) {
    Map<String, List<Part>> byStep = new LinkedHashMap<>();
    for (Part part : parts) {
      if (part.path().size() == depth) {
        return part.actual();
      }
      String step = Identifiers.key(part.path().get(depth).span().text());
      byStep.computeIfAbsent(step, _ -> new ArrayList<>()).add(part);
    }
    List<AssociationSyntax> elements = new ArrayList<>();
    for (List<Part> group : byStep.values()) {
      ExprSyntax choice = group.getFirst().path().get(depth);
      elements.add(new AssociationSyntax(span, List.of(choice), aggregate(span, group, depth + 1)));
    }
    return new ExprSyntax.Aggregate(span, elements);
  }

  static Abandoned bad(Scope scope, Span span, String fault) {
    return scope.session.error(AnalysisProblem.BAD_ASSOCIATION, span, fault);
  }
}
