package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weft.base.Span;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.TypeSyntax;
import weft.vhdl.tree.Constraint;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Type declarations (IEEE 1076, 5). */
final class TypeDeclarations {
  private final Part part;
  private final Scope scope;
  private final Session session;
  private final Identifier name;

  private TypeDeclarations(Part part, Identifier name) {
    this.part = part;
    this.scope = part.scope();
    this.session = part.session();
    this.name = name;
  }

  static void declare(Part part, DeclarationSyntax.NewType syntax) {
    new TypeDeclarations(part, syntax.name()).declare(syntax.definition());
  }

  /** The literals or units that come with a type, by their keys. */
  static Map<String, Symbol> literalsOf(Type type) {
    Map<String, Symbol> literals = new LinkedHashMap<>();
    if (type instanceof Type.EnumerationType enumeration) {
      for (String literal : enumeration.literals()) {
        literals.put(Identifiers.key(literal), new Symbol.Literal(enumeration, literals.size()));
      }
    } else if (type instanceof Type.PhysicalType physical) {
      for (Type.PhysicalType.Unit unit : physical.units()) {
        literals.put(Identifiers.key(unit.name()), new Symbol.Unit(type, unit.scale()));
      }
    }
    return literals;
  }

  private void declare(TypeSyntax definition) {
    switch (definition) {
      case TypeSyntax.Incomplete _ -> scope.declare(name, new Symbol.Incomplete(name));
      case TypeSyntax.Enumeration(var literals) -> enumeration(literals);
      case TypeSyntax.Numeric numeric -> numeric(numeric);
      case TypeSyntax.ArrayOf array -> array(array);
      case TypeSyntax.RecordOf(var fields) -> record(fields);
      case TypeSyntax.AccessTo(var designated) -> access(designated);
      case TypeSyntax.FileOf(var element) ->
          finish(
              new Type.FileType(
                  name.text(), name.span(), part.home(), Subtypes.of(scope, element)));
      case TypeSyntax.Protected(boolean isBody, var members) -> {
        if (isBody) {
          protectedBody(members);
        } else {
          protectedType(members);
        }
      }
    }
  }

  private void finish(Type type) {
    finish(new Subtype.Base(type));
  }

  private void finish(Type type, Constraint constraint) {
    finish(new Subtype.Constrained(name.span(), new Subtype.Base(type), constraint));
  }

  private void finish(Subtype definition) {
    session.addType(part.declareSubtype(name, definition, true), scope);
  }

  private void enumeration(List<Identifier> literals) {
    checkDistinct(literals);
    List<String> names = new ArrayList<>(literals.size());
    literals.forEach(literal -> names.add(literal.text()));
    Type.EnumerationType type =
        new Type.EnumerationType(name.text(), name.span(), part.home(), names);
    finish(type);
    for (int position = 0; position < literals.size(); position++) {
      scope.declare(literals.get(position), new Symbol.Literal(type, position));
    }
  }

  private void checkDistinct(List<Identifier> names) {
    Set<String> seen = new HashSet<>();
    for (Identifier each : names) {
      if (!seen.add(each.key())) {
        throw session.error(AnalysisProblem.REDECLARED, each.span(), each.text());
      }
    }
  }

  private void numeric(TypeSyntax.Numeric syntax) {
    Span span = syntax.range().span();
    Meaning meaning = Expressions.meaning(scope, syntax.range());
    Range range;
    if (meaning instanceof Meaning.Bounds bounds) {
      Expr left = bounds.left().alone();
      Expr right = bounds.right().alone();
      if (right.type().getClass() != left.type().getClass()) {
        right = bounds.right().as(session.concrete(left.type()));
      }
      range = new Range.Bounds(span, left.type(), left, right, bounds.ascending());
    } else {
      range = Ranges.of(scope, meaning, span, null);
    }
    finish(numericType(range, syntax.units()), new Constraint.OfScalar(range));
  }

  private Type numericType(Range range, List<TypeSyntax.Unit> units) {
    if (range.type() instanceof Type.IntegerType) {
      return units.isEmpty()
          ? new Type.IntegerType(name.text(), name.span(), part.home())
          : physicalType(units);
    }
    if (range.type() instanceof Type.FloatingType && units.isEmpty()) {
      return new Type.FloatingType(name.text(), name.span(), part.home());
    }
    String found = "a range of " + Wording.of(range.type());
    throw session.error(AnalysisProblem.WRONG_KIND, range.span(), "a range of numbers", found);
  }

  private Type physicalType(List<TypeSyntax.Unit> written) {
    List<Type.PhysicalType.Unit> units = new ArrayList<>();
    Type type = new Type.PhysicalType(name.text(), name.span(), part.home(), units);
    for (TypeSyntax.Unit unit : written) {
      long scale = 1;
      Expr value = Expressions.valueIfAny(scope, unit.value(), type);
      if (value instanceof Expr.IntegerLiteral literal) {
        scale = literal.value();
      } else if (value != null) {
        throw session.error(AnalysisProblem.NOT_LITERAL, value.span(), "the count of a unit");
      }
      units.add(new Type.PhysicalType.Unit(unit.name().text(), scale));
      scope.declare(unit.name(), new Symbol.Unit(type, scale));
    }
    return type;
  }

  private void array(TypeSyntax.ArrayOf syntax) {
    List<Subtype> indices = new ArrayList<>(1);
    List<Range> ranges = new ArrayList<>(1);
    for (ExprSyntax index : syntax.indices()) {
      if (index instanceof ExprSyntax.Ranged(_, var mark, ExprSyntax.Open _)) {
        indices.add(Ranges.subtypeOf(session, Ranges.discrete(scope, mark)));
      } else {
        Range range = Ranges.discrete(scope, index);
        ranges.add(range);
        indices.add(Ranges.subtypeOf(session, range));
      }
    }
    Subtype element = Subtypes.of(scope, syntax.element());
    Type type = new Type.ArrayType(name.text(), name.span(), part.home(), indices, element);
    if (ranges.isEmpty()) {
      finish(type);
    } else if (ranges.size() == indices.size()) {
      finish(type, new Constraint.OfArray(ranges, null));
    } else {
      throw session.error(
          AnalysisProblem.MISPLACED, ranges.getFirst().span(), "a range", "beside 'range <>'");
    }
  }

  private void record(List<TypeSyntax.Fields> written) {
    List<Type.RecordType.Field> fields = new ArrayList<>();
    List<Identifier> names = new ArrayList<>();
    for (TypeSyntax.Fields group : written) {
      Subtype subtype = Subtypes.of(scope, group.subtype());
      for (Identifier field : group.names()) {
        names.add(field);
        fields.add(new Type.RecordType.Field(field.text(), field.span(), subtype));
      }
    }
    checkDistinct(names);
    finish(new Type.RecordType(name.text(), name.span(), part.home(), fields));
  }

  private void access(ExprSyntax syntax) {
    Supplier<Subtype> designated;
    if (syntax instanceof ExprSyntax.Name(var mark)
        && Names.simple(scope, mark) instanceof Symbol.Incomplete) {
      designated = () -> Subtypes.of(scope, syntax);
    } else {
      Subtype known = Subtypes.of(scope, syntax);
      designated = () -> known;
    }
    finish(new Type.AccessType(name.text(), name.span(), part.home(), designated));
  }

  private void protectedType(List<DeclarationSyntax> methods) {
    Runnable findBody = part.findBody() == null ? () -> {} : part.findBody();
    Scope inside = scope.nested(name);
    List<Declaration> members = session.membersOf(inside);
    Supplier<List<Declaration>> completed =
        () -> {
          findBody.run();
          return members;
        };
    Type type = new Type.ProtectedType(name.text(), name.span(), part.home(), completed);
    session.setInside(type, inside);
    finish(type);
    Declarations.declareAll(new Part(inside, Home.LOCAL, members, findBody), methods);
  }

  private void protectedBody(List<DeclarationSyntax> written) {
    Meaning meaning = Names.simple(scope, name);
    if (!(meaning instanceof Symbol.Mark(var subtype)
        && subtype.type() instanceof Type.ProtectedType)) {
      throw Names.wrongKind(scope, name.span(), "a protected type", meaning);
    }
    Scope declaration = session.inside(subtype.type());
    Scope body = scope.continuationOf(declaration, name);
    Declarations.declareAll(
        new Part(body, Home.LOCAL, session.membersOf(declaration), null), written);
  }
}
