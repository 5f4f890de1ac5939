package weft.lint.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.syntax.TypeSyntax;
import weft.vhdl.tree.DataObject;

/** Outlines VHDL declarative parts and interface lists. */
record VhdlDeclarations(Recorder recorder, VhdlExpressions expressions) {
  private static final Set<String> NOT_BITS =
      Set.of("real", "time", "delay_length", "real_vector", "time_vector", "line", "text");

  void declare(List<DeclarationSyntax> declarations, Scope scope) {
    for (DeclarationSyntax declaration : declarations) {
      declare(declaration, scope);
    }
  }

  private void declare(DeclarationSyntax declaration, Scope scope) {
    switch (declaration) {
      case DeclarationSyntax.Data data -> objects(data, scope, kindOf(data));
      case DeclarationSyntax.NewType(var name, var definition) ->
          declare(scope, name, Symbol.Kind.TYPE)
              .set(Symbol.Trait.NOT_BITS, type(definition, scope));
      case DeclarationSyntax.NewSubtype(var name, var definition) ->
          declare(scope, name, Symbol.Kind.TYPE)
              .set(Symbol.Trait.NOT_BITS, subtype(definition, scope));
      case DeclarationSyntax.Alias alias -> alias(alias, scope);
      case DeclarationSyntax.AttributeSpecification specification ->
          attribute(specification, scope);
      case DeclarationSyntax.Component(var name, var header) ->
          declare(scope, name, Symbol.Kind.OTHER).ports = apart().header(header, scope.child());
      case DeclarationSyntax.Subprogram subprogram -> subprogram(subprogram, scope);
      case DeclarationSyntax.SubprogramInstance(var name, _, var map) ->
          instance(scope, name, map, Symbol.Kind.SUBROUTINE);
      case DeclarationSyntax.PackageInstance(var name, _, var map) ->
          instance(scope, name, map, Symbol.Kind.OTHER);
      case DeclarationSyntax.GenericType(var name) -> declare(scope, name, Symbol.Kind.TYPE);
      case DeclarationSyntax.Use(var names) -> names.forEach(name -> use(name, scope));
      default -> {}
    }
  }

  /** For names that only repeat those of another declaration, and that no rule is to see. */
  private VhdlDeclarations apart() {
    Unit unit = recorder.unit;
    Unit unlisted = new Unit(unit.name(), unit.span(), unit.kind(), true, unit.scope);
    return new VhdlDeclarations(new Recorder(recorder.outlines, unlisted), expressions);
  }

  private Symbol declare(Scope scope, Identifier name, Symbol.Kind kind) {
    return recorder.declareOnce(scope, name.text(), name.span(), kind);
  }

  /** Declares generics and ports, and returns the ports. */
  List<Symbol> header(HeaderSyntax header, Scope scope) {
    for (DeclarationSyntax generic : header.generics()) {
      if (generic instanceof DeclarationSyntax.Data data) {
        objects(data, scope, Symbol.Kind.PARAMETER);
      } else {
        declare(generic, scope);
      }
    }
    List<Symbol> ports = new ArrayList<>();
    for (DeclarationSyntax.Data port : header.ports()) {
      Symbol.Kind kind =
          switch (port.mode()) {
            case NONE, IN -> Symbol.Kind.INPUT;
            case OUT, BUFFER -> Symbol.Kind.OUTPUT;
            case INOUT, LINKAGE -> Symbol.Kind.INOUT;
          };
      ports.addAll(objects(port, scope, kind));
    }
    return ports;
  }

  private static Symbol.Kind kindOf(DeclarationSyntax.Data data) {
    return switch (data.kind()) {
      case CONSTANT -> Symbol.Kind.CONSTANT;
      case SIGNAL, GUARDED_SIGNAL -> Symbol.Kind.SIGNAL;
      case VARIABLE, SHARED_VARIABLE, FILE -> Symbol.Kind.VARIABLE;
      case ALIAS -> Symbol.Kind.OTHER;
    };
  }

  private List<Symbol> objects(DeclarationSyntax.Data data, Scope scope, Symbol.Kind kind) {
    boolean isNotBits = subtype(data.subtype(), scope);
    expressions.use(data.value(), scope, Use.Role.INSPECTED);
    List<Symbol> symbols = new ArrayList<>(1);
    for (Identifier name : data.names()) {
      Symbol symbol = declare(scope, name, kind);
      symbol.set(Symbol.Trait.HAS_VALUE, data.value() != null);
      symbol.set(Symbol.Trait.NOT_BITS, isNotBits);
      symbol.set(Symbol.Trait.FILE, data.kind() == DataObject.Kind.FILE);
      if (data.subtype() instanceof ExprSyntax.Apply constrained) {
        symbol.range = VhdlExpressions.selector(constrained);
      }
      symbols.add(symbol);
    }
    return symbols;
  }

  /** Goes through a subtype indication, and returns whether its values are not made of bits. */
  private boolean subtype(ExprSyntax indication, Scope scope) {
    expressions.use(indication, scope, Use.Role.INSPECTED);
    ExprSyntax mark = markOf(indication);
    Symbol type = expressions.resolve(mark, scope);
    return type == null
        ? NOT_BITS.contains(VhdlExpressions.lastName(mark).toLowerCase(Locale.ROOT))
        : type.is(Symbol.Trait.NOT_BITS);
  }

  private static ExprSyntax markOf(ExprSyntax indication) {
    return switch (indication) {
      case ExprSyntax.Apply apply -> markOf(apply.prefix());
      case ExprSyntax.Ranged ranged -> markOf(ranged.mark());
      case ExprSyntax.Resolved resolved -> markOf(resolved.subtype());
      default -> indication;
    };
  }

  /** Goes through a type definition, and returns whether its values are not made of bits. */
  private boolean type(TypeSyntax definition, Scope scope) {
    return switch (definition) {
      case TypeSyntax.Enumeration(var literals) -> {
        literals.stream()
            .filter(literal -> !literal.text().startsWith("'"))
            .forEach(literal -> declare(scope, literal, Symbol.Kind.LITERAL));
        yield false;
      }
      case TypeSyntax.Numeric(var range, _) -> {
        expressions.use(range, scope, Use.Role.INSPECTED);
        yield range instanceof ExprSyntax.Bounds bounds
            && bounds.right() instanceof ExprSyntax.RealLiteral;
      }
      case TypeSyntax.ArrayOf(var indices, var element) -> {
        indices.forEach(index -> expressions.use(index, scope, Use.Role.INSPECTED));
        yield subtype(element, scope);
      }
      case TypeSyntax.RecordOf(var groups) -> {
        boolean isNotBits = false;
        for (TypeSyntax.Fields fields : groups) {
          fields.names().forEach(name -> recorder.outlines.account(name.span()));
          isNotBits |= subtype(fields.subtype(), scope);
        }
        yield isNotBits;
      }
      case TypeSyntax.Protected(_, var members) -> {
        declare(members, scope.child());
        yield false;
      }
      case TypeSyntax.AccessTo _, TypeSyntax.FileOf _ -> true;
      case TypeSyntax.Incomplete _ -> false;
    };
  }

  private void alias(DeclarationSyntax.Alias alias, Scope scope) {
    expressions.use(alias.subtype(), scope, Use.Role.INSPECTED);
    Use target = expressions.path(alias.target(), scope, Use.Role.INSPECTED);
    boolean isObject = target != null && target.symbol().kind().varies();
    declare(scope, alias.name(), Symbol.Kind.OTHER).aliased = isObject ? target : null;
  }

  private void attribute(DeclarationSyntax.AttributeSpecification specification, Scope scope) {
    expressions.use(specification.value(), scope, Use.Role.INSPECTED);
    recorder.unit.isMarkedBlackBox |=
        !specification.entityClass().equals("component")
            && KnownAttributes.marksBlackBox(specification.name().text());
    for (Identifier target : specification.targets()) {
      recorder.outlines.account(target.span());
      Symbol symbol = scope.lookUp(target.text());
      if (symbol != null) {
        symbol.set(
            Symbol.Trait.SEEN_ELSEWHERE, KnownAttributes.keepsObject(specification.name().text()));
      }
    }
  }

  private void subprogram(DeclarationSyntax.Subprogram subprogram, Scope scope) {
    Symbol symbol = declare(scope, subprogram.name(), Symbol.Kind.SUBROUTINE);
    Scope inside = scope.child();
    DeclarationSyntax.Body body = subprogram.body();
    VhdlDeclarations owner = body == null ? apart() : this;
    owner.declare(subprogram.header().generics(), inside);
    subprogram.header().ports().forEach(each -> owner.objects(each, inside, Symbol.Kind.ARGUMENT));
    if (body != null) {
      declare(body.declarations(), inside);
      symbol.testsEdge |= body.statements().stream().anyMatch(VhdlDeclarations::holdsEdge);
      symbol.bodies.add(
          recorder.procedure(
              body.span(),
              scope,
              Procedure.Kind.SUBROUTINE,
              () -> new VhdlStatements(recorder, expressions).all(body.statements(), inside)));
    }
  }

  private static boolean holdsEdge(StatementSyntax statement) {
    return statement.expressions().stream().anyMatch(VhdlDeclarations::holdsEdge)
        || statement.children().stream().anyMatch(VhdlDeclarations::holdsEdge);
  }

  private static boolean holdsEdge(ExprSyntax expression) {
    return VhdlExpressions.isEdgeFunction(expression)
        || (expression instanceof ExprSyntax.Attribute(_, _, var name)
            && name.key().equals("event"))
        || expression.children().stream().anyMatch(VhdlDeclarations::holdsEdge);
  }

  private void instance(
      Scope scope, Identifier name, List<AssociationSyntax> map, Symbol.Kind kind) {
    expressions.arguments(map, scope, Use.Role.INSPECTED);
    declare(scope, name, kind);
  }

  private void use(ExprSyntax clause, Scope scope) {
    if (clause instanceof ExprSyntax.Selected(_, var prefix, var suffix)) {
      String from = VhdlExpressions.lastName(prefix);
      scope.addImport(
          () -> recorder.outlines.packageScope(from, true),
          suffix.key().equals("all") ? null : suffix.text(),
          false);
    }
  }
}
