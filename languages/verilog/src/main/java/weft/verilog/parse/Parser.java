package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.verilog.lex.KeywordSet;
import weft.verilog.lex.PreprocessedText;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Parses one file. It joins the parsers of the parts of the grammar, which call each other. */
public final class Parser {
  final ExpressionParser expressions;
  final TypeParser types;
  final DeclarationParser declarations;
  final StatementParser statements;
  final VerificationParser verification;
  final CoverageParser coverage;
  final RandomnessParser randomness;
  final TimingParser timing;
  final ItemParser items;
  final UnitParser units;
  final PragmaComments pragmas;

  private final PreprocessedText text;
  private final TokenCursor tokens;
  private final Diagnostics diagnostics;

  private Parser(PreprocessedText text, KeywordSet keywords, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.text = text;
    tokens = new TokenCursor(text.tokens(), keywords, diagnostics);
    pragmas = new PragmaComments(text.pragmas(), tokens);
    expressions = new ExpressionParser(this, tokens);
    types = new TypeParser(this, tokens);
    declarations = new DeclarationParser(this, tokens);
    statements = new StatementParser(this, tokens);
    verification = new VerificationParser(this, tokens);
    coverage = new CoverageParser(this, tokens);
    randomness = new RandomnessParser(this, tokens);
    timing = new TimingParser(this, tokens);
    items = new ItemParser(this, tokens);
    units = new UnitParser(this, tokens);
  }

  /** The items of a file in one edition of the language. */
  public static List<Item> parse(PreprocessedText text, KeywordSet keywords, Diagnostics out) {
    Parser parser = new Parser(text, keywords, out.fork());
    List<Item> result = parser.file();
    out.merge(parser.diagnostics);
    return result;
  }

  /** The items of a file that is Verilog or, failing that, SystemVerilog. */
  public static List<Item> parseEither(PreprocessedText text, Diagnostics out) {
    Parser verilog = new Parser(text, KeywordSet.V2005, out.fork());
    List<Item> asVerilog = verilog.file();
    if (verilog.diagnostics.hasErrors()) {
      Parser system = new Parser(text, KeywordSet.SV2017, out.fork());
      List<Item> asSystemVerilog = system.file();
      if (system.tokens.firstErrorPosition() > verilog.tokens.firstErrorPosition()) {
        out.report(SyntaxProblem.READ_AS_SYSTEM_VERILOG, verilog.firstError().span());
        out.merge(system.diagnostics);
        return asSystemVerilog;
      }
    }
    out.merge(verilog.diagnostics);
    return asVerilog;
  }

  /** The one expression that a text holds, or none if it holds anything else. */
  public static List<Expr> parseExpression(PreprocessedText text) {
    Parser parser = new Parser(text, KeywordSet.SV2017, new Diagnostics());
    List<Expr> result = new ArrayList<>();
    parser.tokens.recovering(() -> result.add(parser.expressions.expression()));
    return parser.tokens.atEnd() && !parser.diagnostics.hasErrors() ? result : List.of();
  }

  /** Whether messages about a piece of a file might differ if the whole file were read at once. */
  public static boolean concernsWholeFile(Diagnostics messages) {
    String fallback = SyntaxProblem.READ_AS_SYSTEM_VERILOG.kind().id();
    return messages.hasErrors()
        || messages.all().stream().anyMatch(message -> message.id().equals(fallback));
  }

  private Diagnostic firstError() {
    return diagnostics.all().stream()
        .filter(message -> message.severity() == Severity.ERROR)
        .findFirst()
        .orElseThrow();
  }

  private List<Item> file() {
    List<Item> result = new ArrayList<>();
    while (!tokens.atEnd()) {
      tokens.recovering(() -> itemOutsideModule(result, "outside a module"));
    }
    return result;
  }

  /** An item where only declarations and design units may stand. */
  void itemOutsideModule(List<Item> out, String where) {
    int before = out.size();
    items.item(out);
    for (Item item : out.subList(before, out.size())) {
      if (needsModule(item)) {
        tokens.error(SyntaxProblem.MISPLACED.at(item.span(), "this", where));
      }
    }
  }

  private static boolean needsModule(Item item) {
    return switch (item) {
      case Item.Data data -> data.direction() != null;
      case Item.Definition _,
          Item.PackageDefinition _,
          Item.Parameters _,
          Item.Typedef _,
          Item.Import _,
          Item.Subroutine _,
          Item.Let _,
          Item.Opaque _,
          Item.ClassDefinition _,
          Item.Bind _,
          Item.Config _,
          Item.Ignored _,
          Item.Genvars _ ->
          false;
      default -> true;
    };
  }

  String defaultNetType() {
    return Objects.requireNonNull(text.defaultNetTypes().floorEntry(tokens.position())).getValue();
  }

  /** Any number of {@code (* *)} groups. */
  List<Attribute> attributes() {
    List<Attribute> attributes = List.of();
    while (tokens.accept("(*")) {
      attributes = joined(attributes, tokens.commaSeparated(this::attribute));
      tokens.expect("*)");
    }
    return attributes;
  }

  private Attribute attribute() {
    Identifier name =
        tokens.at(Kind.KEYWORD)
            ? new Identifier(tokens.peek().span(), tokens.next().text())
            : tokens.identifier();
    return new Attribute(name, tokens.accept("=") ? expressions.expression() : null);
  }

  static List<Attribute> joined(List<Attribute> first, List<Attribute> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Attribute> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  void skipStrength() {
    if (!tokens.at("(")) {
      return;
    }
    switch (tokens.peek(1).key()) {
      case "supply0",
          "supply1",
          "strong0",
          "strong1",
          "pull0",
          "pull1",
          "weak0",
          "weak1",
          "highz0",
          "highz1",
          "small",
          "medium",
          "large" ->
          tokens.skipBrackets("(");
      default -> {}
    }
  }

  void skipDelay() {
    if (tokens.at("#")) {
      Token first = tokens.next();
      skipDelayValue();
      diagnostics.offer(SyntaxProblem.DELAY, tokens.spanFrom(first));
    }
  }

  void skipDelayValue() {
    if (tokens.at("(")) {
      expressions.arguments();
    } else {
      expressions.delayValue();
    }
  }
}
