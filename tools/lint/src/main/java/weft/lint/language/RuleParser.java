package weft.lint.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.lint.node.Hdl;
import weft.lint.node.NodeKind;
import weft.lint.rule.Level;
import weft.lint.rule.RuleSpec;

/** Reads the structure of a rule file: rulesets, templates, parameters, rules and guards. */
final class RuleParser {
  private static final int MAX_GUARD_DEPTH = 100;
  private static final int MAX_DEFINITIONS = 100_000;

  /** The ruleset that is being read. */
  private record Ruleset(String name, Definitions definitions, DemandParser demands) {}

  private record Selector(Demand demand, Set<Constant> parameters) {}

  /**
   * A ruleset's own items, or the body of a guard.
   *
   * @param scope the kind of the guard's nodes; null outside guards
   * @param parameters those on which the guards depend
   */
  private record Block(
      List<UserRule.Guard> guards,
      @Nullable NodeKind scope,
      Set<Constant> parameters,
      List<Selector> selectors) {
    static Block outermost() {
      return new Block(List.of(), null, Set.of(), new ArrayList<>());
    }
  }

  /** What follows a rule's command. */
  private static final class Clauses {
    @Nullable Constant message;
    @Nullable String document;
    Level level = Level.WARNING;
  }

  private final Tokens tokens;
  private final Hdl language;
  private final String policy;
  private final Set<String> reservedIds;
  private final List<UserRule> rules = new ArrayList<>();
  private int definitionCount;

  private RuleParser(Tokens tokens, Hdl language, String policy, Set<String> reservedIds) {
    this.tokens = tokens;
    this.language = language;
    this.policy = policy;
    this.reservedIds = reservedIds;
  }

  /** The rules of a file, without its selectors; throws a {@link Refusal} at the first error. */
  static List<UserRule> parse(
      SourceFile file, Hdl language, String policy, Set<String> reservedIds) {
    RuleParser parser = new RuleParser(new Tokens(file), language, policy, reservedIds);
    String name = String.valueOf(Path.of(file.name()).getFileName());
    parser.file(name.substring(0, name.lastIndexOf('.')));
    return List.copyOf(parser.rules);
  }

  private void file(String looseName) {
    Ruleset loose = newRuleset(looseName);
    Block block = Block.outermost();
    while (!tokens.atEnd()) {
      if (tokens.accept("ruleset")) {
        ruleset();
      } else {
        item(loose, block);
      }
    }
  }

  private Ruleset newRuleset(String name) {
    Definitions definitions = new Definitions();
    return new Ruleset(name, definitions, new DemandParser(tokens, language, definitions));
  }

  private void ruleset() {
    Ruleset ruleset = newRuleset(tokens.word("the ruleset's name").text());
    tokens.expect("is");
    Block block = Block.outermost();
    while (!tokens.at("end") && !tokens.atEnd()) {
      item(ruleset, block);
    }
    close("ruleset");
  }

  private void close(String what) {
    if (!tokens.accept("end") || !tokens.accept(what)) {
      throw tokens.expected("'end " + what + "'", List.of());
    }
  }

  private void item(Ruleset ruleset, Block block) {
    boolean isLabel = tokens.peek(1).is(":");
    if (!isLabel && tokens.accept("template")) {
      template(ruleset);
    } else if (!isLabel && tokens.accept("parameter")) {
      parameter(ruleset);
    } else {
      ruleOrGuard(ruleset, block);
    }
  }

  private Token definedName(String what) {
    Token name = tokens.word("the " + what + "'s name");
    if (++definitionCount > MAX_DEFINITIONS) {
      throw RuleProblem.TOO_LARGE.refuse(
          name.span(), "the number of templates and parameters", MAX_DEFINITIONS);
    }
    tokens.expect("is");
    return name;
  }

  private void template(Ruleset ruleset) {
    Token name = definedName("template");
    DemandParser parser = ruleset.demands();
    NodeKind kind = parser.kind();
    List<Demand> demands = new ArrayList<>();
    while (!tokens.accept("end")) {
      if (!parser.atDemand()) {
        throw tokens.expected("a command or 'end'", DemandParser.verbs());
      }
      demands.add(parser.demand(kind));
    }
    ruleset
        .definitions()
        .addTemplate(name, new Template(name.text(), kind, demands, parser.takeUsedParameters()));
  }

  private void parameter(Ruleset ruleset) {
    Token name = definedName("parameter");
    Constant value = ruleset.demands().constant();
    if (value == null) {
      throw tokens.expected("a number or a string", List.of());
    }
    ruleset.demands().takeUsedParameters();
    ruleset
        .definitions()
        .addParameter(
            name, new Constant(value.text(), value.isNumber(), name.text(), value.span()));
  }

  private void ruleOrGuard(Ruleset ruleset, Block block) {
    if (tokens.at("if") && !tokens.peek(1).is(":")) {
      guard(ruleset, block);
    } else {
      rule(ruleset, block);
      skipStrayEnd();
    }
  }

  private void rule(Ruleset ruleset, Block block) {
    Token first = tokens.peek();
    String id = ruleset.name() + "_" + first.span().line();
    if (tokens.peek(1).is(":")) {
      id = tokens.word("a label").text();
      tokens.next();
    }
    if (reservedIds.contains(id)) {
      throw RuleProblem.RESERVED_ID.refuse(first.span(), id);
    }
    DemandParser parser = ruleset.demands();
    if (!parser.atDemand()) {
      List<String> choices = new ArrayList<>(DemandParser.verbs());
      choices.addAll(
          List.of("template", "parameter", "ruleset", "message", "html_document", "severity"));
      throw tokens.expected("force, no, limit, set, max or min", choices);
    }
    Demand demand = parser.demand(block.scope());
    Clauses clauses = clauses(parser);
    Set<Constant> parameters = parser.takeUsedParameters();
    if (clauses.message == null && demand.verb() == Demand.Verb.LIMIT) {
      block.selectors().add(new Selector(demand, parameters));
      return;
    }
    parameters.addAll(block.parameters());
    Map<String, String> defaults = new TreeMap<>();
    parameters.forEach(
        parameter -> defaults.put(Objects.requireNonNull(parameter.parameter()), parameter.text()));
    RuleSpec spec =
        new RuleSpec(id, policy, ruleset.name(), clauses.level, true, defaults, clauses.document);
    rules.add(new UserRule(spec, block.guards(), demand, clauses.message));
  }

  private Clauses clauses(DemandParser parser) {
    Clauses clauses = new Clauses();
    while (!tokens.peek(1).is(":")) {
      if (tokens.accept("message")) {
        clauses.message = string(parser);
      } else if (tokens.accept("html_document")) {
        clauses.document = string(parser).text();
      } else if (tokens.accept("severity")) {
        clauses.level = level();
      } else {
        break;
      }
    }
    return clauses;
  }

  private Constant string(DemandParser parser) {
    Constant text = parser.constant();
    if (text == null) {
      throw tokens.expected("a string", List.of());
    }
    return text;
  }

  private Level level() {
    Level level = Level.named(tokens.peek().text());
    if (level == null) {
      throw tokens.expected("note, warning, error or fatal", Level.words());
    }
    tokens.next();
    return level;
  }

  /**
   * An {@code end} closes something if {@code if} or {@code ruleset} follows and starts nothing.
   */
  private void skipStrayEnd() {
    boolean startsGuard = tokens.peek(2).is("(") || tokens.peek(3).is("then");
    boolean closesGuard = tokens.peek(1).is("if") && !startsGuard;
    boolean closesRuleset = tokens.peek(1).is("ruleset") && !tokens.peek(3).is("is");
    if (!closesGuard && !closesRuleset) {
      tokens.accept("end");
    }
  }

  private void guard(Ruleset ruleset, Block outer) {
    Token first = tokens.next();
    if (outer.guards().size() >= MAX_GUARD_DEPTH) {
      throw RuleProblem.TOO_LARGE.refuse(first.span(), "the nesting of guards", MAX_GUARD_DEPTH);
    }
    boolean isBracketed = tokens.accept("(");
    Token name = tokens.word("a template");
    if (isBracketed) {
      tokens.expect(")");
    }
    tokens.expect("then");
    Block inner = guarded(outer, name, ruleset.demands().templateOrKind(name));
    ruleset.demands().takeUsedParameters();
    while (!tokens.at("end") && !tokens.atEnd()) {
      ruleOrGuard(ruleset, inner);
    }
    close("if");
  }

  private static Block guarded(Block outer, Token name, Alternative chosen) {
    Selector selector =
        outer.selectors().reversed().stream()
            .filter(earlier -> earlier.demand().alternatives().contains(chosen))
            .findFirst()
            .orElseThrow(() -> RuleProblem.NO_SELECTOR.refuse(name.span(), name.text()));
    List<UserRule.Guard> guards = new ArrayList<>(outer.guards());
    guards.add(new UserRule.Guard(selector.demand(), chosen));
    Set<Constant> parameters = new LinkedHashSet<>(outer.parameters());
    parameters.addAll(selector.parameters());
    NodeKind scope =
        chosen instanceof Alternative.OfTemplate(var template)
            ? template.kind()
            : ((Alternative.OfKind) chosen).kind();
    return new Block(List.copyOf(guards), scope, parameters, new ArrayList<>());
  }
}
