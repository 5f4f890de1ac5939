package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.tree.DataObject;

/** Declarative parts (IEEE 1076, 4, 6 and 7). Any item is parsed in any part. */
final class DeclarationParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final StatementParser statements;
  private final InterfaceParser interfaces;
  private final BindingParser bindings;
  private final PslSkipper psl;

  DeclarationParser(Cursor cursor, BindingParser bindings, PslSkipper psl) {
    this.cursor = cursor;
    this.expressions = new ExpressionParser(cursor);
    this.statements = new StatementParser(cursor, expressions);
    this.interfaces = new InterfaceParser(cursor, bindings);
    this.bindings = bindings;
    this.psl = psl;
  }

  HeaderSyntax header() {
    return interfaces.header();
  }

  /** Declarations up to {@code begin} or {@code end}. */
  List<DeclarationSyntax> declarations() {
    List<DeclarationSyntax> declared = new ArrayList<>();
    while (!cursor.at("begin") && !cursor.at("end") && !cursor.atEnd()) {
      cursor.item(() -> addDeclaration(declared));
    }
    return declared;
  }

  /** The declarations of a generate body, which may start with statements instead. */
  List<DeclarationSyntax> declarationsIfAny() {
    while (psl.skipsDeclaration()) {
      // These may stand among declarations and among statements alike.
    }
    return switch (cursor.token().fixed()) {
      case "constant",
          "signal",
          "variable",
          "shared",
          "file",
          "type",
          "subtype",
          "alias",
          "group" ->
          declarations();
      case "attribute", "component", "function", "procedure", "pure", "impure", "package", "use" ->
          declarations();
      case "for", "disconnect" -> cursor.peek(2).is("in") ? List.of() : declarations();
      default -> List.of();
    };
  }

  private void addDeclaration(List<DeclarationSyntax> declared) {
    if (cursor.at("disconnect")) {
      cursor.ignore("disconnection times are", cursor.span());
      skipRest();
    } else if (bindings.isAtVerificationUnit()) {
      bindings.skipVerificationUnits();
    } else if (!psl.skipsDeclaration()) {
      declared.add(declaration());
    }
  }

  DeclarationSyntax declaration() {
    interfaces.refuseModeView();
    DataObject.Kind objectClass = InterfaceParser.objectClass(cursor.token());
    if (objectClass != null) {
      return object(objectClass);
    }
    return switch (cursor.token().fixed()) {
      case "type" -> new TypeParser(cursor, this).typeDeclaration();
      case "subtype" -> subtype();
      case "alias" -> alias();
      case "attribute" -> attribute();
      case "component" -> component();
      case "function", "procedure", "pure", "impure" -> subprogram();
      case "package" -> packageUnit();
      case "for" -> new DeclarationSyntax.ConfigurationSpecification(bindings.specification());
      case "use" -> {
        cursor.next();
        yield ended(new DeclarationSyntax.Use(expressions.names()));
      }
      case "group" -> {
        cursor.next();
        Identifier name = cursor.identifier();
        skipRest();
        yield new DeclarationSyntax.Group(name);
      }
      default -> throw cursor.expected("a declaration, 'begin' or 'end'");
    };
  }

  private void skipRest() {
    while (!cursor.at(";") && !cursor.atEnd()) {
      cursor.next();
    }
    cursor.expectSemicolon();
  }

  private <T> T ended(T declaration) {
    cursor.expectSemicolon();
    return declaration;
  }

  private DeclarationSyntax object(DataObject.Kind objectClass) {
    if (cursor.next().is("shared")) {
      cursor.expect("variable");
    }
    List<Identifier> names = cursor.identifiers();
    cursor.expect(":");
    ExprSyntax subtype = expressions.subtypeIndication();
    boolean isGuarded = cursor.accept("bus") || cursor.accept("register");
    DataObject.Kind kind = isGuarded ? DataObject.Kind.GUARDED_SIGNAL : objectClass;
    ExprSyntax openKind = null;
    ExprSyntax value = null;
    if (kind == DataObject.Kind.FILE) {
      openKind = expressions.after("open");
      if (cursor.accept("is")) {
        openKind = openKind == null ? fileMode() : openKind;
        value = expressions.expression();
      }
    } else {
      value = expressions.after(":=");
    }
    return ended(
        new DeclarationSyntax.Data(kind, names, DataObject.Mode.NONE, subtype, value, openKind));
  }

  /** The {@code in} or {@code out} of VHDL-87, as the open kind that replaced it. */
  private @Nullable ExprSyntax fileMode() {
    Span span = cursor.span();
    if (cursor.accept("out")) {
      return new ExprSyntax.Name(new Identifier(span, "write_mode", "write_mode"));
    }
    cursor.accept("in");
    return null;
  }

  private DeclarationSyntax subtype() {
    cursor.next();
    Identifier name = cursor.identifier();
    cursor.expect("is");
    return ended(new DeclarationSyntax.NewSubtype(name, expressions.subtypeIndication()));
  }

  private DeclarationSyntax alias() {
    cursor.next();
    Identifier name = cursor.designator();
    ExprSyntax subtype = cursor.accept(":") ? expressions.subtypeIndication() : null;
    cursor.expect("is");
    return ended(new DeclarationSyntax.Alias(name, subtype, expressions.name()));
  }

  private DeclarationSyntax attribute() {
    cursor.next();
    Identifier name = cursor.identifier();
    if (cursor.accept(":")) {
      return ended(new DeclarationSyntax.Attribute(name, expressions.subtypeIndication()));
    }
    cursor.expect("of");
    List<Identifier> targets = new ArrayList<>();
    do {
      targets.add(attributeTarget());
    } while (cursor.accept(","));
    cursor.expect(":");
    String entityClass = cursor.next().text();
    cursor.expect("is");
    ExprSyntax value = expressions.expression();
    return ended(new DeclarationSyntax.AttributeSpecification(name, targets, entityClass, value));
  }

  private Identifier attributeTarget() {
    Token first = cursor.token();
    if (cursor.accept("all") || cursor.accept("others")) {
      return cursor.asIdentifier(first);
    }
    Identifier target = cursor.designator();
    if (cursor.at("[")) {
      expressions.signature(first, new ExprSyntax.Name(target));
    }
    return target;
  }

  private DeclarationSyntax component() {
    cursor.next();
    Identifier name = cursor.identifier();
    cursor.accept("is");
    HeaderSyntax header = header();
    cursor.expectEnd();
    cursor.accept("component");
    cursor.closingName(name);
    return new DeclarationSyntax.Component(name, header);
  }

  private DeclarationSyntax subprogram() {
    Token first = cursor.token();
    boolean isFunction = interfaces.subprogramKind();
    Identifier name = cursor.designator();
    if (acceptIsNew()) {
      ExprSyntax template = expressions.name();
      return ended(new DeclarationSyntax.SubprogramInstance(name, template, genericMap()));
    }
    DeclarationSyntax.Subprogram profile = interfaces.profile(name, isFunction);
    if (!cursor.accept("is")) {
      return ended(profile);
    }
    List<DeclarationSyntax> declared = declarations();
    cursor.expect("begin");
    List<StatementSyntax> sequence = statements.statements();
    cursor.expectEnd();
    cursor.accept(isFunction ? "function" : "procedure");
    cursor.closingName(name);
    DeclarationSyntax.Body body =
        new DeclarationSyntax.Body(cursor.from(first), declared, sequence);
    return new DeclarationSyntax.Subprogram(name, profile.header(), profile.result(), body);
  }

  private boolean acceptIsNew() {
    return cursor.peek(1).is("new") && cursor.accept("is") && cursor.accept("new");
  }

  private List<AssociationSyntax> genericMap() {
    List<AssociationSyntax> map = bindings.map("generic");
    return map == null ? List.of() : map;
  }

  /** A package, its body or an instance of one. */
  DeclarationSyntax.Unit packageUnit() {
    cursor.expect("package");
    boolean isBody = cursor.accept("body");
    Identifier name = cursor.identifier();
    if (!isBody && acceptIsNew()) {
      ExprSyntax template = expressions.selectedName();
      return ended(new DeclarationSyntax.PackageInstance(name, template, genericMap()));
    }
    cursor.expect("is");
    HeaderSyntax header = isBody ? null : header();
    List<DeclarationSyntax> declared = declarations();
    cursor.expectEnd();
    if (cursor.accept("package")) {
      cursor.accept("body");
    }
    cursor.closingName(name);
    return header == null
        ? new DeclarationSyntax.PackageBody(name, declared)
        : new DeclarationSyntax.PackageDeclaration(name, header, declared);
  }
}
