package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;

/** Generics, ports and parameters (IEEE 1076, 6.5). */
final class InterfaceParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final BindingParser bindings;

  InterfaceParser(Cursor cursor, BindingParser bindings) {
    this.cursor = cursor;
    this.expressions = new ExpressionParser(cursor);
    this.bindings = bindings;
  }

  /** The clauses and maps of an entity, component, block or package, each with its semicolon. */
  HeaderSyntax header() {
    List<DeclarationSyntax> generics = new ArrayList<>();
    if (isAtClause("generic")) {
      cursor.item(() -> endClause(generics.addAll(generics())));
    }
    List<AssociationSyntax> genericMap = bindings.map("generic");
    endClause(genericMap != null);
    List<DeclarationSyntax.Data> ports = new ArrayList<>();
    if (isAtClause("port")) {
      cursor.next();
      cursor.item(() -> endClause(ports.addAll(objects(true))));
    }
    List<AssociationSyntax> portMap = bindings.map("port");
    endClause(portMap != null);
    return new HeaderSyntax(generics, genericMap, ports, portMap == null ? List.of() : portMap);
  }

  private boolean isAtClause(String word) {
    return cursor.at(word) && !cursor.peek(1).is("map");
  }

  private void endClause(boolean isPresent) {
    if (isPresent) {
      cursor.expectSemicolon();
    }
  }

  /** A subprogram after its name, up to any {@code is}. */
  DeclarationSyntax.Subprogram profile(Identifier name, boolean isFunction) {
    List<DeclarationSyntax> generics = isAtClause("generic") ? generics() : List.of();
    List<AssociationSyntax> genericMap = bindings.map("generic");
    cursor.acceptWord("parameter");
    List<DeclarationSyntax.Data> parameters = cursor.at("(") ? objects(false) : List.of();
    ExprSyntax result = null;
    if (isFunction) {
      cursor.expect("return");
      result = expressions.name();
    }
    HeaderSyntax header = new HeaderSyntax(generics, genericMap, parameters, List.of());
    return new DeclarationSyntax.Subprogram(name, header, result, null);
  }

  /** Takes the words that start a subprogram, and returns whether it is a function. */
  boolean subprogramKind() {
    if (cursor.accept("procedure")) {
      return false;
    }
    if (cursor.at("pure") || cursor.at("impure")) {
      cursor.next();
    }
    cursor.expect("function");
    return true;
  }

  private List<DeclarationSyntax> generics() {
    cursor.expect("generic");
    return list(this::generic);
  }

  private List<DeclarationSyntax.Data> objects(boolean arePorts) {
    return list(() -> object(arePorts));
  }

  private <T> List<T> list(Supplier<T> element) {
    cursor.enter();
    cursor.expect("(");
    List<T> elements = new ArrayList<>();
    do {
      elements.add(element.get());
    } while (cursor.accept(";") && !cursor.at(")"));
    if (!cursor.accept(")")) {
      throw cursor.expected("';' or ')'");
    }
    cursor.leave();
    return elements;
  }

  private DeclarationSyntax generic() {
    return switch (cursor.token().fixed()) {
      case "type" -> {
        cursor.next();
        yield new DeclarationSyntax.GenericType(cursor.identifier());
      }
      case "function", "procedure", "pure", "impure" -> genericSubprogram();
      case "package" -> genericPackage();
      default -> object(false);
    };
  }

  private DeclarationSyntax genericSubprogram() {
    boolean isFunction = subprogramKind();
    DeclarationSyntax.Subprogram profile = profile(cursor.designator(), isFunction);
    ExprSyntax fallback = null;
    if (cursor.accept("is")) {
      Span span = cursor.span();
      fallback = cursor.accept("<>") ? new ExprSyntax.Open(span) : expressions.name();
    }
    return new DeclarationSyntax.GenericSubprogram(profile, fallback);
  }

  private DeclarationSyntax genericPackage() {
    cursor.next();
    Identifier name = cursor.identifier();
    cursor.expect("is");
    cursor.expect("new");
    ExprSyntax template = expressions.selectedName();
    bindings.map("generic");
    return new DeclarationSyntax.GenericPackage(name, template);
  }

  private DeclarationSyntax.Data object(boolean isPort) {
    DataObject.Kind kind = objectClass(cursor.token());
    if (kind != null) {
      cursor.next();
    }
    List<Identifier> names = cursor.identifiers();
    cursor.expect(":");
    refuseModeView();
    DataObject.Mode mode = mode();
    ExprSyntax subtype = expressions.subtypeIndication();
    if (cursor.accept("bus")) {
      kind = DataObject.Kind.GUARDED_SIGNAL;
    } else if (kind == null && isPort) {
      kind = DataObject.Kind.SIGNAL;
    } else if (kind == null) {
      kind = mode == DataObject.Mode.IN ? DataObject.Kind.CONSTANT : DataObject.Kind.VARIABLE;
    }
    return new DeclarationSyntax.Data(kind, names, mode, subtype, expressions.after(":="), null);
  }

  void refuseModeView() {
    boolean namesOne = cursor.peek(1).kind() == Token.Kind.IDENTIFIER;
    if (cursor.token().isWord("view") && (namesOne || cursor.peek(4).is("of"))) {
      cursor.report(SyntaxProblem.NEWER_EDITION, cursor.span(), "a mode view");
      throw new Cursor.UnitLost();
    }
  }

  static DataObject.@Nullable Kind objectClass(Token token) {
    return switch (token.fixed()) {
      case "constant" -> DataObject.Kind.CONSTANT;
      case "signal" -> DataObject.Kind.SIGNAL;
      case "variable" -> DataObject.Kind.VARIABLE;
      case "shared" -> DataObject.Kind.SHARED_VARIABLE;
      case "file" -> DataObject.Kind.FILE;
      default -> null;
    };
  }

  private DataObject.Mode mode() {
    return switch (cursor.token().fixed()) {
      case "in", "out", "inout", "buffer", "linkage" ->
          DataObject.Mode.valueOf(cursor.next().text().toUpperCase(Locale.ROOT));
      default -> DataObject.Mode.IN;
    };
  }
}
