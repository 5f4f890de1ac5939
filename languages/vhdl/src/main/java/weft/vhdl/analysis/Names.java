package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.base.Spelling;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Simple and selected names (IEEE 1076, 8.2 and 8.3). */
final class Names {
  private Names() {}

  static Meaning simple(Scope scope, Identifier name) {
    Meaning found = find(scope, name);
    if (found == null) {
      throw undeclared(scope, name);
    }
    return found;
  }

  /** Null if nothing of that name is visible. */
  static @Nullable Meaning find(Scope scope, Identifier name) {
    Scope.Visible visible = scope.lookup(name.key());
    if (!visible.symbols().isEmpty()) {
      return among(scope, name, visible.symbols(), visible.directCount());
    }
    if (Predefined.operationOf(name.key()) != null) {
      return new Meaning.Overloads(name, List.of(), 0, null);
    }
    return scope.lastResort(name);
  }

  static Abandoned undeclared(Scope scope, Identifier name) {
    String help = Wording.missingUse(name.key());
    if (help == null) {
      help = Spelling.suggestion(name.text(), scope.visibleNames());
    }
    String shown = name.text().startsWith("'") ? name.text().substring(1, 2) : name.text();
    return scope.session.error(AnalysisProblem.UNDECLARED.at(name.span(), shown).withHelp(help));
  }

  /** The explicit meanings of an operator, of which there may be none. */
  static Meaning.Overloads overloads(Scope scope, Identifier symbol) {
    Scope.Visible visible = scope.lookup(symbol.key());
    if (!visible.symbols().isEmpty() && visible.symbols().getFirst() instanceof Symbol.Failed) {
      throw new Abandoned();
    }
    return new Meaning.Overloads(symbol, visible.symbols(), visible.directCount(), null);
  }

  private static Meaning among(Scope scope, Identifier name, List<Symbol> symbols, int direct) {
    boolean areOverloads = true;
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Failed) {
        throw new Abandoned();
      }
      areOverloads &= symbol instanceof Symbol.Overloadable;
    }
    if (areOverloads) {
      return new Meaning.Overloads(name, symbols, direct, null);
    }
    if (symbols.size() > 1 && direct == 0) {
      throw conflict(scope, name, symbols);
    }
    return symbols.getFirst();
  }

  private static Abandoned conflict(Scope scope, Identifier name, List<Symbol> symbols) {
    List<String> homes = new ArrayList<>();
    for (Symbol symbol : symbols) {
      for (Named named : declared(symbol)) {
        homes.add(named.home().library() + "." + named.home().name() + "." + name.text());
      }
    }
    return scope.session.error(
        AnalysisProblem.CONFLICT.at(name.span(), name.text()).withHelp(Wording.candidates(homes)));
  }

  /** What a name stands for, as far as that can have attributes. */
  static List<Named> declared(Meaning meaning) {
    return switch (meaning) {
      case Symbol.Data(var object) -> List.of(object);
      case Symbol.Mark(Subtype.Declared subtype) ->
          subtype.declaresType() ? List.of(subtype, subtype.type()) : List.of(subtype);
      case Symbol.ComponentName component -> List.of(component.declared);
      case Symbol.Construct(var named) -> List.of(named);
      case Symbol.Callable callable -> List.of(callable.target());
      case Meaning.Overloads overloads ->
          overloads.symbols().stream().flatMap(symbol -> declared(symbol).stream()).toList();
      default -> List.of();
    };
  }

  static Meaning selected(Scope scope, ExprSyntax.Selected syntax) {
    Identifier suffix = syntax.suffix();
    if (syntax.prefix() instanceof ExprSyntax.Name(var name)) {
      Meaning prefix = find(scope, name);
      Scope around = prefix instanceof Symbol.Data ? null : scope.enclosing(name.key());
      if (around != null && !around.member(suffix.key()).isEmpty()) {
        return member(scope, around, suffix);
      }
      if (around != null && scope.enclosing(suffix.key()) != null) {
        return new Symbol.PackageName(Objects.requireNonNull(scope.enclosing(suffix.key())));
      }
      if (prefix == null && scope.session.catalog.hasLibrary(name.key())) {
        prefix = new Symbol.Library(name.key());
      }
      return select(scope, syntax, prefix == null ? simple(scope, name) : prefix);
    }
    return select(scope, syntax, Expressions.meaning(scope, syntax.prefix()));
  }

  /** A selected name whose prefix is known. */
  static Meaning select(Scope scope, ExprSyntax.Selected syntax, Meaning prefix) {
    Identifier suffix = syntax.suffix();
    return switch (prefix) {
      case Symbol.Library(var library) -> Units.select(scope, library, suffix);
      case Symbol.PackageName(var inside) -> member(scope, inside, suffix);
      case Symbol.VendorPackage(var library) -> new Symbol.Foreign(library, suffix);
      case Symbol.Foreign foreign -> throw Units.missing(scope, foreign);
      default -> part(scope, syntax, Expressions.operand(scope, prefix, syntax.prefix().span()));
    };
  }

  private static Meaning member(Scope scope, Scope inside, Identifier name) {
    List<Symbol> symbols = inside.member(name.key());
    if (symbols.isEmpty() && Predefined.operationOf(name.key()) == null) {
      throw notIn(scope, "'" + inside.name() + "'", name, inside.localNames());
    }
    return among(scope, name, symbols, symbols.size());
  }

  /** A field, a method or what a pointer designates. */
  private static Meaning part(Scope scope, ExprSyntax.Selected syntax, Operand prefix) {
    Session session = scope.session;
    Identifier suffix = syntax.suffix();
    List<Reading<Expr>> readings = new ArrayList<>(1);
    for (Type type : prefix.types()) {
      Type partType = partType(type, suffix.key());
      if (partType != null) {
        readings.add(
            new Reading<>(
                partType, prefix.cost(type), () -> part(syntax, prefix.as(type), partType)));
      }
    }
    if (!readings.isEmpty()) {
      return Applications.operand(session, syntax.span(), readings);
    }
    Expr whole = prefix.alone();
    Type type = Types.designated(whole.type());
    if (type instanceof Type.ProtectedType) {
      Scope methods = session.inside(type);
      if (member(scope, methods, suffix) instanceof Meaning.Overloads found) {
        return new Meaning.Overloads(suffix, found.symbols(), found.directCount(), whole);
      }
    }
    throw notIn(scope, "the type " + Wording.of(type), suffix, fieldNames(type));
  }

  static List<String> fieldNames(Type type) {
    return type instanceof Type.RecordType record
        ? record.fields().stream().map(Type.RecordType.Field::name).toList()
        : List.of();
  }

  private static @Nullable Type partType(Type prefix, String suffix) {
    Type whole = Types.designated(prefix);
    if (suffix.equals("all")) {
      return prefix instanceof Type.AccessType ? whole : null;
    }
    if (whole instanceof Type.RecordType record) {
      int field = Types.fieldIndex(record, suffix);
      return field < 0 ? null : record.fields().get(field).subtype().type();
    }
    return null;
  }

  private static Expr part(ExprSyntax.Selected syntax, Expr prefix, Type type) {
    if (syntax.suffix().key().equals("all")) {
      return new Expr.Dereference(syntax.span(), type, prefix);
    }
    Expr record = dereferenced(prefix);
    int field = Types.fieldIndex((Type.RecordType) record.type(), syntax.suffix().key());
    return new Expr.Field(syntax.span(), type, record, field);
  }

  /** A pointer as a prefix stands for what it points at. */
  static Expr dereferenced(Expr prefix) {
    return prefix.type() instanceof Type.AccessType access
        ? new Expr.Dereference(prefix.span(), access.designated().type(), prefix)
        : prefix;
  }

  static Abandoned notIn(Scope scope, String owner, Identifier name, Iterable<String> known) {
    return scope.session.error(
        AnalysisProblem.NOT_IN
            .at(name.span(), owner, name.text())
            .withHelp(Spelling.suggestion(name.text(), known)));
  }

  static Abandoned wrongKind(Scope scope, Span span, String wanted, Meaning found) {
    return switch (found) {
      case Symbol.Foreign foreign -> Units.missing(scope, foreign);
      case Symbol.Incomplete incomplete ->
          scope.session.error(AnalysisProblem.INCOMPLETE, span, incomplete.name().text());
      case Meaning.Overloads overloads when overloads.symbols().isEmpty() ->
          undeclared(scope, overloads.name());
      default ->
          scope.session.error(AnalysisProblem.WRONG_KIND, span, wanted, Wording.kindOf(found));
    };
  }
}
