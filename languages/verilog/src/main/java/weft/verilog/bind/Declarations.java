package weft.verilog.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Location;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Enters declarations into a scope. */
public final class Declarations {
  public static final Map<String, Symbol.Alias> NO_OVERRIDES = Map.of();

  private final Scope scope;
  private final Map<String, Symbol.Alias> overrides;
  private final Map<String, DataDeclaration> data = new LinkedHashMap<>();

  private Declarations(Scope scope, Map<String, Symbol.Alias> overrides) {
    this.scope = scope;
    this.overrides = overrides;
  }

  /**
   * Declares the constants, types, subroutines and imports among some items.
   *
   * @param overrides the values that parameters take instead of their own
   * @return the nets and variables, which the caller declares: what they become depends on it
   */
  public static List<DataDeclaration> declare(
      Scope scope, List<Item> items, Map<String, Symbol.Alias> overrides) {
    Declarations declarations = new Declarations(scope, overrides);
    items.forEach(declarations::add);
    return List.copyOf(declarations.data.values());
  }

  /** Declares the items of a package or a file, whose variables keep their start values. */
  public static void declareStatic(Scope scope, List<Item> items) {
    for (DataDeclaration declaration : declare(scope, items, NO_OVERRIDES)) {
      scope.declare(declaration.name(), () -> staticVariable(scope.binder(), declaration));
    }
  }

  private static Symbol staticVariable(Binder binder, DataDeclaration declaration) {
    Type type = declaration.type(binder);
    Expr start = declaration.value();
    Signal value =
        start == null ? type.defaultValue() : binder.constant(binder.bindAs(start, type));
    return new Symbol.Variable(
        declaration.name().text(),
        type,
        new Location.Fixed(value),
        Symbol.Access.PACKAGE_VARIABLE,
        null);
  }

  private void add(Item item) {
    switch (item) {
      case Item.Data declaration -> data(declaration);
      case Item.Parameters parameters -> parameters(parameters);
      case Item.Typedef(_, var type, var name) -> {
        types(type);
        scope.declare(name.name(), () -> typedef(type, name));
      }
      case Item.Import directive -> scope.add(directive);
      case Item.Subroutine subroutine -> subroutine(subroutine);
      case Item.Let let -> scope.define(let.name(), new Symbol.Let(let, scope));
      case Item.Opaque(_, var name, var construct) ->
          scope.define(name, new Symbol.Opaque(construct));
      case Item.ClassDefinition definition ->
          scope.define(definition.name(), Classes.declare(definition, scope, NO_OVERRIDES));
      case Item.Modport modport -> scope.define(modport.name(), new Symbol.Modport(modport, scope));
      case Item.Genvars(_, var names) -> names.forEach(this::genvar);
      default -> {}
    }
  }

  private void genvar(Identifier name) {
    if (!scope.declares(name.text())) {
      scope.define(name, new Symbol.Genvar());
    }
  }

  private void subroutine(Item.Subroutine subroutine) {
    if (subroutine.returnType() != null) {
      types(subroutine.returnType());
    }
    Lazy<Signature> signature =
        new Lazy<>(subroutine.name(), scope.environment(), () -> Signature.of(subroutine, scope));
    scope.define(subroutine.name(), new Symbol.Routine(subroutine, scope, signature));
  }

  private Symbol typedef(DataType type, Declarator name) {
    Binder binder = scope.binder();
    if (type instanceof DataType.Named(_, var written, _)
        && Names.resolve(binder, written) instanceof Symbol.ClassName named) {
      return named;
    }
    String construct = TypeResolver.unsupportedPart(binder, type, name.dimensions());
    return construct != null
        ? new Symbol.Opaque(construct)
        : new Symbol.TypeName(TypeResolver.unpacked(binder, binder.type(type), name.dimensions()));
  }

  private void data(Item.Data declaration) {
    types(declaration.type());
    for (Declarator declarator : declaration.names()) {
      DataDeclaration next = DataDeclaration.of(declaration, declarator);
      DataDeclaration earlier = data.putIfAbsent(next.name().text(), next);
      if (earlier != null) {
        redeclare(earlier, next);
      }
    }
  }

  private void redeclare(DataDeclaration earlier, DataDeclaration next) {
    DataDeclaration joined = earlier.joinedWith(next);
    if (joined != null) {
      data.put(next.name().text(), joined);
    }
    if (joined == null || joined.direction() == null) {
      SourceProblem problem =
          joined == null ? SourceProblem.REDECLARED : SourceProblem.REDECLARED_NET;
      scope
          .environment()
          .diagnostics()
          .report(
              problem
                  .at(next.name().span(), next.name())
                  .withRemark(earlier.name().span(), "this is the first"));
    }
  }

  /** Declares the members of the enumerations that are written inside a type. */
  private void types(DataType type) {
    if (type instanceof DataType.Aggregate aggregate) {
      aggregate.members().forEach(member -> types(member.type()));
    } else if (type instanceof DataType.Enumeration enumeration && scope.shared(type) == null) {
      Environment.attempt(() -> Enumerations.declare(scope, enumeration));
    }
  }

  private void parameters(Item.Parameters parameters) {
    DataType type = parameters.type();
    if (type != null) {
      types(type);
    }
    for (Declarator declarator : parameters.names()) {
      if (declarator.value() instanceof Expr.TypeOperand operand) {
        types(operand.type());
      }
      scope.declare(declarator.name(), () -> parameter(type, declarator));
    }
  }

  private Symbol parameter(@Nullable DataType written, Declarator declarator) {
    Symbol.Alias override = overrides.get(declarator.name().text());
    Expr value = override == null ? declarator.value() : override.expression();
    if (value == null) {
      throw scope
          .environment()
          .abandon(SourceProblem.NO_VALUE, declarator.name().span(), declarator.name());
    }
    Binder binder = (override == null ? scope : override.scope()).binder();
    if (written == null) {
      return new Symbol.TypeName(binder.typeNamedBy(value));
    }
    if (value instanceof Expr.Unbounded) {
      return new Symbol.Opaque("the value '$'");
    }
    Term term =
        written instanceof DataType.Implicit implicit
                && implicit.dimensions().isEmpty()
                && declarator.dimensions().isEmpty()
            ? untyped(binder.bind(value), implicit.signing())
            : typed(binder, value, parameterType(written, declarator.dimensions(), binder, value));
    return new Symbol.Constant(term.type(), binder.constant(term), term.isText());
  }

  /** Another language gives an unpacked array or structure as a literal of all its bits. */
  private static Term typed(Binder binder, Expr value, Type type) {
    return value instanceof Expr.Integral literal
            && type.isUnpacked()
            && literal.value().width() == type.width()
        ? new Term.Reinterpret(value.span(), type, binder.bind(value))
        : binder.bindAs(value, type);
  }

  /** A parameter with no type or range takes those of its value, with its bits numbered from 0. */
  private static Term untyped(Term value, DataType.Signing signing) {
    Type type = value.type();
    boolean isPlain =
        type instanceof Type.Scalar
            || (type instanceof Type.PackedArray array && array.element().width() == 1);
    if (!type.isIntegral() || (!isPlain && signing == DataType.Signing.DEFAULT)) {
      return value;
    }
    boolean signed =
        signing == DataType.Signing.DEFAULT ? type.isSigned() : signing == DataType.Signing.SIGNED;
    return new Term.Convert(value.span(), Types.vector(Math.max(1, type.width()), signed), value);
  }

  /** An outermost dimension that is left open takes its size from the value. */
  private Type parameterType(
      DataType written, List<Dimension> dimensions, Binder valueBinder, Expr value) {
    Binder binder = scope.binder();
    List<Dimension> rest = new ArrayList<>(dimensions);
    if (rest.isEmpty() || !(rest.removeFirst() instanceof Dimension.Open)) {
      return TypeResolver.unpacked(binder, binder.type(written), dimensions);
    }
    int count =
        switch (value) {
          case Expr.Pattern pattern when pattern.count() == null -> pattern.items().size();
          case Expr.Concatenation joined -> joined.parts().size();
          default ->
              valueBinder.bind(value).type() instanceof Type.Array array
                  ? array.range().width()
                  : 1;
        };
    Type element = TypeResolver.unpacked(binder, binder.type(written), rest);
    return TypeResolver.unpackedArray(
        binder, element, Range.of(0, Math.max(1, count) - 1), value.span());
  }
}
