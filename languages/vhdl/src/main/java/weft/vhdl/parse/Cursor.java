package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;

/**
 * The parser's place in the tokens, and its recovery. A rule that fails reports and throws {@link
 * Abandoned}; the list around it skips to the next semicolon and goes on.
 */
final class Cursor {
  static final int MAX_DEPTH = 1000;
  static final int MAX_ERRORS = 20;

  /** An error this few tokens after another is taken for its echo. */
  private static final int QUIET_TOKENS = 1;

  private static final int LONGEST_QUOTED = 40;

  /** Gives up a design unit in which the parser has lost track of the nesting. */
  static final class UnitLost extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnitLost() {
      super("lost after a reported error", null, false, false);
    }
  }

  private final SourceFile file;
  private final List<Token> tokens;
  private final Diagnostics diagnostics;
  private final Set<String> ignoredKinds = new HashSet<>();
  private Token token;
  private int position;
  private int depth;
  private int quietUntil = -1;
  private boolean hasUnitFailed;

  private Cursor(SourceFile file, List<Token> tokens, Diagnostics diagnostics) {
    this.file = file;
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.token = tokens.getFirst();
  }

  static Cursor open(
      SourceFile file, ReservedWords words, boolean obeysSynthesisOff, Diagnostics diagnostics) {
    List<Token> tokens = Lexer.tokenize(file, words, obeysSynthesisOff, diagnostics);
    return new Cursor(file, tokens, diagnostics);
  }

  Token token() {
    return token;
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  /** The last token taken; at the start of the file, the first one. */
  Token previous() {
    return tokens.get(Math.max(0, position - 1));
  }

  boolean isAtLineStart() {
    return file.line(previous().end()) != file.line(token.start());
  }

  boolean atEndOfStatements() {
    return switch (token.fixed()) {
      case "end", "else", "elsif", "when" -> true;
      default -> atEnd();
    };
  }

  Token next() {
    Token taken = token;
    if (!atEnd()) {
      token = tokens.get(++position);
    }
    return taken;
  }

  boolean atEnd() {
    return token.kind() == Token.Kind.END;
  }

  boolean at(String fixed) {
    return token.is(fixed);
  }

  boolean atIdentifier() {
    return token.kind() == Token.Kind.IDENTIFIER;
  }

  boolean accept(String fixed) {
    boolean isThere = token.is(fixed);
    if (isThere) {
      next();
    }
    return isThere;
  }

  /** Takes a word that is reserved only here. */
  boolean acceptWord(String word) {
    boolean isThere = token.isWord(word);
    if (isThere) {
      next();
    }
    return isThere;
  }

  void expect(String fixed) {
    if (!accept(fixed)) {
      throw expected("'" + fixed + "'");
    }
  }

  /** A semicolon missing at the end of a line is reported there, and then assumed. */
  void expectSemicolon() {
    if (accept(";")) {
      return;
    }
    if (!isAtLineStart()) {
      throw expected("';'");
    }
    int end = previous().end();
    report(SyntaxProblem.EXPECTED, new Span(file, end, end), "';'", describe());
  }

  Identifier identifier() {
    if (!atIdentifier()) {
      throw expected("a name");
    }
    return asIdentifier(next());
  }

  List<Identifier> identifiers() {
    List<Identifier> names = new ArrayList<>(1);
    do {
      names.add(identifier());
    } while (accept(","));
    return names;
  }

  /** An identifier, a character literal or an operator symbol. */
  Identifier designator() {
    boolean isLiteral = token.kind() == Token.Kind.CHARACTER || token.kind() == Token.Kind.STRING;
    return isLiteral ? asIdentifier(next()) : identifier();
  }

  Identifier asIdentifier(Token taken) {
    Span span = spanOf(taken);
    if (taken.kind() == Token.Kind.IDENTIFIER) {
      return new Identifier(span, span.text(), taken.text());
    }
    boolean isOperator = taken.kind() == Token.Kind.STRING;
    String text = isOperator ? taken.text().toLowerCase(Locale.ROOT) : taken.text();
    return new Identifier(span, text, text);
  }

  /** {@code label :}, if that comes next. */
  @Nullable Identifier label() {
    if (!atIdentifier() || !peek(1).is(":")) {
      return null;
    }
    Identifier label = identifier();
    next();
    return label;
  }

  /** {@code end} and words that must follow it. */
  void expectEnd(String... words) {
    if (hasUnitFailed && !(at("end") && (words.length == 0 || peek(1).is(words[0])))) {
      throw new UnitLost();
    }
    expect("end");
    for (String word : words) {
      expect(word);
    }
  }

  /** The name that may be repeated after {@code end}, and the semicolon. */
  void closingName(@Nullable Identifier name) {
    if (atIdentifier() || token.kind() == Token.Kind.STRING) {
      Identifier repeated = designator();
      if (name != null && !name.key().equals(repeated.key())) {
        report(SyntaxProblem.LABEL_MISMATCH, repeated.span(), repeated.text(), name.text());
      }
    } else if (hasUnitFailed && !at(";")) {
      throw new UnitLost();
    }
    expectSemicolon();
  }

  Span span() {
    return spanOf(token);
  }

  Span spanOf(Token taken) {
    return new Span(file, taken.start(), taken.end());
  }

  /** From a token to the last one taken. */
  Span from(Token first) {
    return new Span(file, first.start(), Math.max(first.start(), previous().end()));
  }

  /** Counts a level of nesting, until {@link #leave} or the recovery from an error. */
  void enter() {
    if (++depth > MAX_DEPTH) {
      diagnostics.report(SyntaxProblem.TOO_DEEP, span(), MAX_DEPTH);
      throw new UnitLost();
    }
  }

  void leave() {
    depth--;
  }

  /** Parses one item of a list, and after an error skips the rest of it. */
  void item(Runnable rule) {
    int depthBefore = depth;
    int start = position;
    try {
      enter();
      rule.run();
    } catch (Abandoned _) {
      skipItem(start);
    }
    depth = depthBefore;
  }

  private void skipItem(int start) {
    int open = 0;
    for (int i = start; i < position; i++) {
      open += nesting(tokens.get(i));
    }
    if (position == start) {
      next();
    }
    while (!atEnd() && !at("begin") && !at("end")) {
      Token skipped = next();
      open += nesting(skipped);
      boolean continuesList = open > 0 && (peek(1).is(":") || peek(1).is(","));
      if (skipped.is(";") && !continuesList) {
        break;
      }
    }
    quietUntil = position;
  }

  static int nesting(Token token) {
    return token.is("(") ? 1 : token.is(")") ? -1 : 0;
  }

  /** Parses the expression before a word, and after an error goes on from that word. */
  ExprSyntax before(String word, Supplier<ExprSyntax> rule) {
    int depthBefore = depth;
    try {
      ExprSyntax parsed = rule.get();
      expect(word);
      return parsed;
    } catch (Abandoned failure) {
      while (!atEnd() && !at(";") && !at(word)) {
        next();
      }
      if (!accept(word)) {
        throw failure;
      }
      depth = depthBefore;
      return new ExprSyntax.Open(span());
    }
  }

  void startUnit() {
    hasUnitFailed = false;
    depth = 0;
  }

  /** Skips to a word that starts a line and a design unit. */
  void skipUnit() {
    do {
      next();
    } while (!atEnd() && !(startsUnit() && file.column(token.start()) == 1));
  }

  private boolean startsUnit() {
    return switch (token.fixed()) {
      case "library", "entity", "architecture", "package", "configuration" -> true;
      default -> false;
    };
  }

  Abandoned expected(String wanted) {
    report(SyntaxProblem.EXPECTED, span(), wanted, describe());
    return new Abandoned();
  }

  void report(SyntaxProblem problem, Span span, Object... arguments) {
    if (hasTooManyErrors()) {
      throw new UnitLost();
    }
    if (position > quietUntil) {
      diagnostics.report(problem, span, arguments);
    }
    hasUnitFailed = true;
    quietUntil = position + QUIET_TOKENS;
  }

  boolean hasTooManyErrors() {
    return diagnostics.errorCount() >= MAX_ERRORS;
  }

  /** Notes, once for each kind, a construct that has no effect on the circuit. */
  void ignore(String kind, Span span) {
    if (ignoredKinds.add(kind)) {
      diagnostics.report(SyntaxProblem.IGNORED, span, kind);
    }
  }

  /** See {@link Diagnostics#offer}. */
  boolean offer(SyntaxProblem problem, Span span, Object... arguments) {
    return diagnostics.offer(problem, span, arguments);
  }

  private String describe() {
    if (atEnd()) {
      return "the end of the file";
    }
    String text = span().text();
    boolean isReservedWord = token.kind() == Token.Kind.FIXED && Character.isLetter(text.charAt(0));
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return (isReservedWord ? "the reserved word '" : "'") + shown + "'";
  }
}
