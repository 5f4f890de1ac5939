package weft.lint.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weft.base.Span;
import weft.lint.node.Datum;
import weft.lint.node.Hdl;
import weft.lint.node.Node;
import weft.lint.node.NodeKind;
import weft.lint.node.Property;
import weft.lint.node.SourceModel;
import weft.lint.node.Word;
import weft.lint.rule.Findings;
import weft.lint.rule.Hit;
import weft.lint.rule.LintProblem;
import weft.lint.rule.Refusal;
import weft.lint.rule.Regex;
import weft.lint.rule.Selection;

/** Checks one rule, under the values that its parameters have in this run. */
final class Evaluator {
  /** What a command is applied to. */
  private record Scope(Node node, boolean isGuarded) {}

  private record Match(Template template, Node node) {}

  private record RegexKey(String text, boolean ignoresCase) {}

  private final UserRule rule;
  private final SourceModel model;
  private final Findings findings;
  private final Patterns patterns;
  private final Map<Match, Boolean> matches = new HashMap<>();
  private final Map<RegexKey, Regex> regexes = new HashMap<>();

  Evaluator(UserRule rule, SourceModel model, Findings findings) {
    this.rule = rule;
    this.model = model;
    this.findings = findings;
    this.patterns = new Patterns(model.language(), this::valueOf);
  }

  void run(Constant message) {
    List<Scope> scopes = List.of(new Scope(model.source(), false));
    for (UserRule.Guard guard : rule.guards()) {
      scopes = selected(guard, scopes);
    }
    Set<Node> culprits = new LinkedHashSet<>();
    for (Scope scope : scopes) {
      for (Node node : tested(rule.demand(), scope)) {
        culprits.addAll(culprits(rule.demand(), node, scope));
      }
    }
    String text = valueOf(message);
    culprits.forEach(node -> report(node, text));
  }

  private void report(Node node, String message) {
    Demand demand = rule.demand();
    if (demand.verb() == Demand.Verb.FORCE
        && demand.aspect().is(Property.COMPLETE_SENSITIVITY)
        && !node.flaws().isEmpty()) {
      node.flaws().forEach(flaw -> findings.add(rule.at(flaw.span(), flaw.name(), message)));
    } else {
      String object = SourceModel.objectOf(node);
      findings.add(new Hit(rule.spec(), node.span(), object, message, node.instances(), List.of()));
    }
  }

  private List<Scope> selected(UserRule.Guard guard, List<Scope> scopes) {
    Set<Scope> selected = new LinkedHashSet<>();
    for (Scope scope : scopes) {
      for (Node owner : tested(guard.selector(), scope)) {
        for (Datum value : values(guard.selector().aspect(), owner, scope)) {
          if (value instanceof Node node && allows(guard.chosen(), node, owner)) {
            selected.add(new Scope(node, true));
          }
        }
      }
    }
    return List.copyOf(selected);
  }

  private List<Node> tested(Demand demand, Scope scope) {
    NodeKind context = demand.context();
    Node node = scope.node();
    if (context == null || (node != model.source() && node.is(context))) {
      return List.of(node);
    }
    // What an inner node holds, the outer one holds too; a long chain of operators is tested once.
    boolean judgesEachValue = demand.verb() == Demand.Verb.NO || demand.verb() == Demand.Verb.LIMIT;
    return judgesEachValue && !(demand.aspect() instanceof Aspect.Own)
        ? node.outermost(context)
        : node.inside(context);
  }

  private List<? extends Datum> values(Aspect aspect, Node node, Scope scope) {
    return switch (aspect) {
      case Aspect.Own(var property) -> model.values(node, property);
      case Aspect.Contents(var kind) ->
          scope.isGuarded() && node == scope.node() && node.is(kind)
              ? List.of(node)
              : node.inside(kind);
      case Aspect.Matches(var template) -> {
        List<Node> candidates = new ArrayList<>(node.inside(template.kind()));
        if (node != model.source()) {
          candidates.addFirst(node);
        }
        yield candidates.stream().filter(candidate -> matches(template, candidate)).toList();
      }
    };
  }

  /** The nodes to report for one tested node; none if the command holds. */
  private List<Node> culprits(Demand demand, Node node, Scope scope) {
    List<? extends Datum> values = values(demand.aspect(), node, scope);
    return switch (demand.verb()) {
      case FORCE -> values.isEmpty() ? List.of(node) : List.of();
      case NO -> placesOf(values, node);
      case LIMIT -> placesOf(disallowed(demand, values, node), node);
      case SET -> disallowed(demand, values, node).isEmpty() ? List.of() : List.of(node);
      case MAX -> exceeds(demand, values, 1) ? List.of(node) : List.of();
      case MIN -> exceeds(demand, values, -1) ? List.of(node) : List.of();
    };
  }

  private static List<Node> placesOf(List<? extends Datum> values, Node owner) {
    return values.stream().map(value -> value instanceof Node node ? node : owner).toList();
  }

  private List<? extends Datum> disallowed(
      Demand demand, List<? extends Datum> values, Node owner) {
    return values.stream()
        .filter(
            value ->
                demand.alternatives().stream().noneMatch(choice -> allows(choice, value, owner)))
        .toList();
  }

  /** Whether the number, or else the count of values, lies beyond the bound in a direction. */
  private boolean exceeds(Demand demand, List<? extends Datum> values, int direction) {
    BigInteger bound = numberOf(((Alternative.OfNumber) demand.alternatives().getFirst()).number());
    Aspect aspect = demand.aspect();
    if (aspect.shape() != Property.Shape.NUMBER && !aspect.is(Property.VALUE)) {
      return BigInteger.valueOf(values.size()).compareTo(bound) == direction;
    }
    return values.stream()
        .map(model::numberOf)
        .anyMatch(number -> number != null && number.compareTo(bound) == direction);
  }

  private boolean matches(Template template, Node node) {
    if (!node.is(template.kind())) {
      return false;
    }
    Match key = new Match(template, node);
    Boolean known = matches.get(key);
    if (known == null) {
      Scope scope = new Scope(node, false);
      known = template.demands().stream().allMatch(demand -> holds(demand, scope));
      matches.put(key, known);
    }
    return known;
  }

  private boolean holds(Demand demand, Scope scope) {
    return tested(demand, scope).stream().allMatch(node -> culprits(demand, node, scope).isEmpty());
  }

  private boolean allows(Alternative alternative, Datum value, Node owner) {
    return switch (alternative) {
      case Alternative.OfTemplate(var template) ->
          value instanceof Node node && matches(template, node);
      case Alternative.OfKind(var kind) -> value instanceof Node node && node.is(kind);
      case Alternative.OfWord(var wanted) -> value instanceof Word word && word.satisfies(wanted);
      case Alternative.OfNumber(var number) -> numberOf(number).equals(model.numberOf(value));
      case Alternative.OfSymbol(var symbol) -> {
        String path = valueOf(symbol);
        yield SourceModel.textOf(value)
            .text()
            .equalsIgnoreCase(path.substring(path.lastIndexOf('.') + 1));
      }
      case Alternative.OfPattern pattern -> isFound(pattern, value, owner);
    };
  }

  private boolean isFound(Alternative.OfPattern pattern, Datum value, Node owner) {
    Datum.Text text = SourceModel.textOf(value);
    String expanded = patterns.expand(pattern, value instanceof Node node ? node : owner);
    RegexKey key = new RegexKey(expanded, model.language() == Hdl.VHDL && !text.keepsCase());
    return regexes
        .computeIfAbsent(
            key, _ -> Regex.of(expanded, key.ignoresCase(), placeOf(pattern.pattern())))
        .isFoundIn(text.text());
  }

  private BigInteger numberOf(Constant constant) {
    String value = valueOf(constant);
    if (!value.matches("-?[0-9]+")) {
      throw new Refusal(
          LintProblem.NOT_A_NUMBER.at(
              placeOf(constant), Objects.requireNonNull(constant.parameter()), value));
    }
    return new BigInteger(value);
  }

  private String valueOf(Constant constant) {
    return isConfigurable(constant) ? setting(constant).value() : constant.text();
  }

  /** Where the value that holds is written. */
  private Span placeOf(Constant constant) {
    Span changedAt = isConfigurable(constant) ? setting(constant).span() : null;
    return changedAt == null ? constant.span() : changedAt;
  }

  private boolean isConfigurable(Constant constant) {
    return constant.parameter() != null
        && rule.spec().parameters().containsKey(constant.parameter());
  }

  private Selection.Setting setting(Constant parameter) {
    return findings.setting(rule, Objects.requireNonNull(parameter.parameter()));
  }
}
