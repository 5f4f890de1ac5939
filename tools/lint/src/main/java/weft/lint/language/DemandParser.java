package weft.lint.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;
import weft.lint.language.Demand.Verb;
import weft.lint.node.Hdl;
import weft.lint.node.NodeKind;
import weft.lint.node.Property;
import weft.lint.node.Property.Shape;
import weft.lint.node.Word;
import weft.lint.rule.Refusal;
import weft.lint.rule.Regex;

/** Reads commands, and checks each name against the kind of node that it will be asked of. */
final class DemandParser {
  private final Tokens tokens;
  private final Hdl language;
  private final Map<String, NodeKind> kinds;
  private final Definitions definitions;
  private final Set<Constant> usedParameters = new LinkedHashSet<>();

  DemandParser(Tokens tokens, Hdl language, Definitions definitions) {
    this.tokens = tokens;
    this.language = language;
    this.kinds = NodeKind.of(language);
    this.definitions = definitions;
  }

  static List<String> verbs() {
    return Arrays.stream(Verb.values()).map(Verb::word).toList();
  }

  boolean atDemand() {
    return verbs().stream().anyMatch(tokens::at);
  }

  /** The parameters on which all that was read since the last call depends. */
  Set<Constant> takeUsedParameters() {
    Set<Constant> used = new LinkedHashSet<>(usedParameters);
    usedParameters.clear();
    return used;
  }

  /** Reads a command that is applied to a node of a kind or, if null, to the whole source. */
  Demand demand(@Nullable NodeKind scope) {
    Verb verb = Verb.valueOf(tokens.next().text().toUpperCase(Locale.ROOT));
    Token name = tokens.word("an attribute, a kind or a template");
    NodeKind context = tokens.accept("in") && !tokens.accept("all") ? kind() : null;
    Aspect aspect = aspect(name, context == null ? scope : context);
    List<Alternative> alternatives =
        switch (verb) {
          case FORCE, NO -> List.of();
          case LIMIT -> limits(name, aspect);
          case SET -> List.of(setting(name, aspect));
          case MAX, MIN -> List.of(bound());
        };
    return new Demand(verb, aspect, context, alternatives);
  }

  NodeKind kind() {
    Token word = tokens.word("a kind of node");
    NodeKind kind = kinds.get(word.key());
    if (kind == null) {
      throw RuleProblem.UNKNOWN.refuse(word, kinds.keySet(), "kind", word.text());
    }
    return kind;
  }

  /** A string or number, or a parameter; null if neither comes next. */
  @Nullable Constant constant() {
    Token token = tokens.peek();
    Constant constant =
        switch (token.type()) {
          case STRING -> new Constant(token.text(), false, null, token.span());
          case INTEGER -> new Constant(token.text(), true, null, token.span());
          case WORD -> definitions.parameter(token.key());
          case PUNCTUATION, END -> null;
        };
    if (constant != null) {
      tokens.next();
      use(constant);
    }
    return constant;
  }

  private String use(Constant constant) {
    if (constant.parameter() != null) {
      usedParameters.add(constant);
    }
    return constant.text();
  }

  private Aspect aspect(Token name, @Nullable NodeKind owner) {
    Map<String, Property> properties = owner == null ? Map.of() : Property.of(owner, language);
    Property property = properties.get(name.key());
    NodeKind kind = kinds.get(name.key());
    Template template = definitions.template(name.key());
    if (property != null) {
      return new Aspect.Own(property);
    }
    // A template that is named after a kind is told from it by its spelling.
    if (template != null && (kind == null || template.name().equals(name.text()))) {
      usedParameters.addAll(template.parameters());
      return new Aspect.Matches(template);
    }
    if (kind != null && (owner != null || !kind.isSecondary())) {
      return new Aspect.Contents(kind);
    }
    boolean isKnown =
        kind != null || Arrays.stream(Property.values()).anyMatch(any -> name.is(any.word()));
    if (owner == null && isKnown) {
      throw RuleProblem.NEEDS_CONTEXT.refuse(name.span(), name.text(), name.text());
    }
    List<String> choices = new ArrayList<>(properties.keySet());
    choices.addAll(kinds.keySet());
    choices.addAll(definitions.names());
    throw owner == null
        ? RuleProblem.UNKNOWN.refuse(name, choices, "kind or template", name.text())
        : missingAttribute(name, owner, choices);
  }

  private Refusal missingAttribute(Token name, NodeKind owner, List<String> choices) {
    String help = Spelling.suggestion(name.text(), choices);
    Set<String> own = Property.of(owner, language).keySet();
    if (help == null && !own.isEmpty()) {
      help = "it has " + String.join(", ", own);
    }
    return new Refusal(
        RuleProblem.NOT_AN_ATTRIBUTE.at(name.span(), owner.word(), name.text()).withHelp(help));
  }

  private List<Alternative> limits(Token name, Aspect aspect) {
    if (aspect.shape() == Shape.FLAG) {
      throw RuleProblem.WRONG_COMMAND.refuse(name.span(), "limit", name.text());
    }
    tokens.expect("to");
    List<Alternative> alternatives = new ArrayList<>();
    int open = 0;
    do {
      open += tokens.accept("(") ? 1 : 0;
      alternatives.add(alternative(name, aspect));
      open -= open > 0 && tokens.accept(")") ? 1 : 0;
    } while (tokens.accept(","));
    if (open > 0) {
      tokens.expect(")");
    }
    return alternatives;
  }

  private Alternative setting(Token name, Aspect aspect) {
    if (aspect.shape() == Shape.FLAG || aspect.shape() == Shape.NODES) {
      throw RuleProblem.WRONG_COMMAND.refuse(name.span(), "set", name.text());
    }
    tokens.expect("to");
    return alternative(name, aspect);
  }

  private Alternative bound() {
    tokens.expect("is");
    Token token = tokens.peek();
    Constant number = constant();
    if (number == null || !number.isNumber()) {
      throw RuleProblem.EXPECTED.refuse(
          token, definitions.names(), "a number", token.description());
    }
    return new Alternative.OfNumber(number);
  }

  private Alternative alternative(Token name, Aspect aspect) {
    Token token = tokens.peek();
    Constant constant = constant();
    Alternative alternative = constant == null ? named(aspect) : valued(constant, aspect);
    if (!isPossible(alternative, aspect)) {
      throw RuleProblem.IMPOSSIBLE.refuse(token.span(), name.text(), describe(alternative, token));
    }
    if (alternative instanceof Alternative.OfPattern pattern) {
      Regex.of(new Patterns(language, this::use).expand(pattern, null), false, token.span());
    }
    return alternative;
  }

  private static String describe(Alternative alternative, Token token) {
    return alternative instanceof Alternative.OfTemplate(var template)
        ? token.description() + ", which is a template of " + template.kind().word()
        : token.description();
  }

  private Alternative valued(Constant constant, Aspect aspect) {
    if (constant.isNumber()) {
      return new Alternative.OfNumber(constant);
    }
    return aspect.is(Property.OPERATOR_SYMBOL)
        ? new Alternative.OfSymbol(constant)
        : new Alternative.OfPattern(constant, definitions.soFar());
  }

  private Alternative named(Aspect aspect) {
    Token token = tokens.word("a template, a kind, a string or a number");
    if (aspect instanceof Aspect.Own(var property) && property.shape() == Shape.WORD) {
      Word word = property.words().get(token.key());
      if (word == null) {
        throw RuleProblem.UNKNOWN.refuse(
            token, property.words().keySet(), property.word(), token.text());
      }
      return new Alternative.OfWord(word);
    }
    return templateOrKind(token);
  }

  Alternative templateOrKind(Token token) {
    Template template = definitions.template(token.key());
    if (template != null) {
      usedParameters.addAll(template.parameters());
      return new Alternative.OfTemplate(template);
    }
    NodeKind kind = kinds.get(token.key());
    if (kind == null) {
      List<String> choices = new ArrayList<>(definitions.names());
      choices.addAll(kinds.keySet());
      throw RuleProblem.UNKNOWN.refuse(token, choices, "template or kind", token.text());
    }
    return new Alternative.OfKind(kind);
  }

  private boolean isPossible(Alternative alternative, Aspect aspect) {
    NodeKind target = aspect.target();
    return switch (alternative) {
      case Alternative.OfTemplate(var template) -> canBe(aspect, template.kind());
      case Alternative.OfKind(var kind) -> canBe(aspect, kind);
      case Alternative.OfWord _, Alternative.OfSymbol _ -> true;
      case Alternative.OfNumber _ ->
          aspect.shape() == Shape.NUMBER
              || aspect.is(Property.VALUE)
              || (target != null && target.is(NodeKind.EXPRESSION));
      case Alternative.OfPattern _ ->
          aspect.shape() == Shape.TEXT || (aspect.shape() == Shape.NODES && hasText(target));
    };
  }

  private static boolean canBe(Aspect aspect, NodeKind kind) {
    NodeKind target = aspect.target();
    // One signal assignment can be both concurrent and conditional.
    NodeKind assignment = NodeKind.SIGNAL_ASSIGNMENT_STATEMENT;
    return aspect.shape() == Shape.NODES
        && (target == null
            || kind.is(target)
            || target.is(kind)
            || (kind.is(assignment) && target.is(assignment)));
  }

  private boolean hasText(@Nullable NodeKind kind) {
    return kind == null
        || kind == NodeKind.IDENTIFIER
        || kind.is(NodeKind.EXPRESSION)
        || Property.of(kind, language).containsValue(Property.IDENTIFIER);
  }
}
