package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.TypeSyntax;

/** Type declarations (IEEE 1076, 5 and 6.2). */
final class TypeParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;

  TypeParser(Cursor cursor, DeclarationParser declarations) {
    this.cursor = cursor;
    this.expressions = new ExpressionParser(cursor);
    this.declarations = declarations;
  }

  DeclarationSyntax typeDeclaration() {
    cursor.expect("type");
    Identifier name = cursor.identifier();
    TypeSyntax definition = cursor.accept("is") ? definition() : new TypeSyntax.Incomplete();
    cursor.closingName(name);
    return new DeclarationSyntax.NewType(name, definition);
  }

  private TypeSyntax definition() {
    if (cursor.acceptWord("protected")) {
      return protectedType();
    }
    return switch (cursor.token().fixed()) {
      case "(" -> enumeration();
      case "range" -> numeric();
      case "array" -> array();
      case "record" -> record();
      case "access" -> {
        cursor.next();
        yield new TypeSyntax.AccessTo(expressions.subtypeIndication());
      }
      case "file" -> {
        cursor.next();
        cursor.expect("of");
        yield new TypeSyntax.FileOf(expressions.subtypeIndication());
      }
      default -> throw cursor.expected("a type definition");
    };
  }

  private TypeSyntax enumeration() {
    cursor.next();
    List<Identifier> literals = new ArrayList<>();
    do {
      boolean isCharacter = cursor.token().kind() == Token.Kind.CHARACTER;
      literals.add(isCharacter ? cursor.designator() : cursor.identifier());
    } while (cursor.accept(","));
    cursor.expect(")");
    return new TypeSyntax.Enumeration(literals);
  }

  private TypeSyntax numeric() {
    cursor.next();
    ExprSyntax range = expressions.bounds();
    List<TypeSyntax.Unit> units = new ArrayList<>();
    if (cursor.accept("units")) {
      do {
        Identifier name = cursor.identifier();
        ExprSyntax value = null;
        if (!units.isEmpty()) {
          cursor.expect("=");
          value = expressions.expression();
        }
        cursor.expectSemicolon();
        units.add(new TypeSyntax.Unit(name, value));
      } while (cursor.atIdentifier());
      cursor.expectEnd("units");
    }
    return new TypeSyntax.Numeric(range, units);
  }

  private TypeSyntax array() {
    cursor.next();
    cursor.expect("(");
    List<ExprSyntax> indices = new ArrayList<>(1);
    do {
      indices.add(expressions.rangeOrExpression());
    } while (cursor.accept(","));
    cursor.expect(")");
    cursor.expect("of");
    return new TypeSyntax.ArrayOf(indices, expressions.subtypeIndication());
  }

  private TypeSyntax record() {
    cursor.next();
    List<TypeSyntax.Fields> fields = new ArrayList<>();
    while (!cursor.at("end") && !cursor.atEnd()) {
      cursor.item(
          () -> {
            List<Identifier> names = cursor.identifiers();
            cursor.expect(":");
            fields.add(new TypeSyntax.Fields(names, expressions.subtypeIndication()));
            cursor.expectSemicolon();
          });
    }
    cursor.expectEnd("record");
    return new TypeSyntax.RecordOf(fields);
  }

  private TypeSyntax protectedType() {
    boolean isBody = cursor.accept("body");
    List<DeclarationSyntax> members = declarations.declarations();
    cursor.expectEnd();
    if (!cursor.acceptWord("protected")) {
      throw cursor.expected("'protected'");
    }
    cursor.accept("body");
    return new TypeSyntax.Protected(isBody, members);
  }
}
