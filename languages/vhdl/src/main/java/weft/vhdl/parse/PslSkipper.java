package weft.vhdl.parse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Recognises the declarations, directives and units of PSL, which add no logic, and skips them. */
final class PslSkipper {
  private static final String DIRECTIVES =
      "assume assume_guarantee cover fairness restrict restrict_guarantee strong";
  private static final String OPERATORS =
      "always never eventually before before_ until_ abort async_abort sync_abort within next_a"
          + " next_e next_event next_event_a next_event_e forall prev stable rose fell onehot"
          + " onehot0 isunknown countones ended";

  private final Cursor cursor;
  private final Set<String> directives = new HashSet<>(Arrays.asList(DIRECTIVES.split(" ", -1)));
  private final Set<String> operators = new HashSet<>(Arrays.asList(OPERATORS.split(" ", -1)));
  private final Set<String> declared = new HashSet<>();

  PslSkipper(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Skips a property, sequence or default clock, if one comes next. */
  boolean skipsDeclaration() {
    Token first = cursor.token();
    Token second = cursor.peek(1);
    boolean isNamed =
        (first.isWord("property") || first.isWord("sequence") || first.isWord("endpoint"))
            && second.kind() == Token.Kind.IDENTIFIER;
    if (isNamed) {
      declared.add(second.text());
    } else if (!first.isWord("default") || !second.isWord("clock")) {
      return false;
    }
    skip();
    return true;
  }

  /** Skips a directive or declaration, if one comes next among concurrent statements. */
  boolean skipsStatement() {
    boolean isDirective = cursor.at("assert") ? hasTemporalPart() : isAtOtherDirective();
    if (isDirective) {
      skip();
    }
    return isDirective || skipsDeclaration();
  }

  /** The word may as well be a signal or a component, as it is not reserved before VHDL-2008. */
  private boolean isAtOtherDirective() {
    if (!cursor.atIdentifier() || !directives.contains(cursor.token().text())) {
      return false;
    }
    int open = 0;
    for (int ahead = 1; !endsStatement(cursor.peek(ahead)); ahead++) {
      Token token = cursor.peek(ahead);
      open += Cursor.nesting(token);
      boolean continuesName = token.is("(") || token.is(")") || token.is(".");
      if (open == 0 && !continuesName && !cursor.peek(ahead - 1).is(".")) {
        return !token.is("<=") && !token.is("port") && !token.is("generic");
      }
    }
    return true;
  }

  private boolean hasTemporalPart() {
    for (int ahead = 1; !endsStatement(cursor.peek(ahead)); ahead++) {
      if (isTemporal(cursor.peek(ahead - 1), cursor.peek(ahead), cursor.peek(ahead + 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean isTemporal(Token previous, Token token, Token next) {
    if (token.kind() != Token.Kind.IDENTIFIER) {
      return switch (token.fixed()) {
        case "{", "@", "next", "until" -> true;
        case "-" -> next.is(">");
        case "[" -> next.is("*") || next.is("+") || next.is("=") || next.is("-");
        default -> false;
      };
    }
    boolean takesOperand = next.kind() != Token.Kind.FIXED || next.is("(") || next.is("not");
    boolean isSuffix = previous.is("'") || previous.is(".");
    return !isSuffix
        && (declared.contains(token.text()) || (takesOperand && operators.contains(token.text())));
  }

  private static boolean endsStatement(Token token) {
    return token.is(";") || token.kind() == Token.Kind.END;
  }

  /** Skips a verification unit, if one comes next. */
  boolean skipsUnit() {
    Token first = cursor.token();
    if (!first.isWord("vunit") && !first.isWord("vmode") && !first.isWord("vprop")) {
      return false;
    }
    skipTo("}");
    return true;
  }

  private void skip() {
    skipTo(";");
  }

  private void skipTo(String last) {
    cursor.ignore("PSL is", cursor.span());
    int open = 0;
    while (!cursor.atEnd()) {
      Token token = cursor.next();
      open += Cursor.nesting(token) + (token.is("{") ? 1 : 0) - (token.is("}") ? 1 : 0);
      if (open <= 0 && token.is(last)) {
        return;
      }
    }
    throw cursor.expected("'" + last + "'");
  }
}
