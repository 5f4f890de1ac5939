package weft.vhdl.analysis;

import java.nio.charset.StandardCharsets;
import java.util.List;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Type;

/** String and bit string literals (IEEE 1076, 9.3.2). */
final class Strings {
  private Strings() {}

  /** Fits any vector of characters, and best one whose type has all of the literal's. */
  static Operand of(Session session, ExprSyntax.StringLiteral literal) {
    return new Operand(
        session,
        literal.span(),
        List.of(),
        type -> {
          if (!Types.hasCharacters(Types.vectorElement(type))) {
            return List.of();
          }
          Type.ArrayType array = (Type.ArrayType) type;
          int cost = firstStranger(session, literal.text(), array) < 0 ? 0 : Reading.LENIENCE;
          return List.of(new Reading<>(type, cost, () -> build(session, literal, array)));
        },
        literal.isBitString() ? "a bit string" : "a string");
  }

  static Expr build(Session session, ExprSyntax.StringLiteral literal, Type.ArrayType type) {
    String text = literal.text();
    int stranger = firstStranger(session, text, type);
    if (stranger >= 0) {
      String character = "'" + text.charAt(stranger) + "'";
      String element = Wording.of(type.element().type());
      throw session.error(AnalysisProblem.BAD_CHARACTER, literal.span(), character, element);
    }
    if (type.element().type() == session.types().character()) {
      return ofText(literal.span(), text, type);
    }
    int[] positions = new int[text.length()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(type, text.charAt(i));
    }
    return new Expr.StringLiteral(literal.span(), type, positions);
  }

  /** Text beyond Latin-1, such as a message in a UTF-8 file, stays as its bytes. */
  private static Expr ofText(Span span, String text, Type.ArrayType type) {
    boolean isLatin = StandardCharsets.ISO_8859_1.newEncoder().canEncode(text);
    byte[] bytes = text.getBytes(isLatin ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    int[] positions = new int[bytes.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = Byte.toUnsignedInt(bytes[i]);
    }
    return new Expr.StringLiteral(span, type, positions);
  }

  /** A value of type {@code string}. */
  static Expr ofText(Session session, Span span, String text) {
    return ofText(span, text, session.types().string());
  }

  /** The place of the first character that the element type lacks; negative if it has all. */
  private static int firstStranger(Session session, String text, Type.ArrayType type) {
    if (type.element().type() != session.types().character()) {
      for (int i = 0; i < text.length(); i++) {
        if (position(type, text.charAt(i)) < 0) {
          return i;
        }
      }
    }
    return -1;
  }

  private static int position(Type.ArrayType type, char character) {
    if (type.element().type() instanceof Type.EnumerationType element) {
      List<String> literals = element.literals();
      for (int i = 0; i < literals.size(); i++) {
        if (literals.get(i).charAt(0) == '\'' && literals.get(i).charAt(1) == character) {
          return i;
        }
      }
    }
    return -1;
  }
}
