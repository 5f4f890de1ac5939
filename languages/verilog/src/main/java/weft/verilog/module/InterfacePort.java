package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Range;
import weft.verilog.bind.DataDeclaration;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Names;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.TypeResolver;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/**
 * A port that takes an interface, or an array of them.
 *
 * @param definition null if any interface will do
 */
record InterfacePort(
    DataDeclaration declaration,
    @Nullable ModuleUnit definition,
    @Nullable Identifier modport,
    Scope scope,
    ModuleBody body) {

  /** The port that a declaration makes, or null if its type is no interface. */
  static @Nullable InterfacePort of(DataDeclaration declaration, Scope scope, ModuleBody body) {
    if (declaration.written() instanceof DataType.AnyInterface(_, var modport)) {
      return new InterfacePort(declaration, null, modport, scope, body);
    }
    if (!(declaration.written() instanceof DataType.Named(_, Expr name, _))) {
      return null;
    }
    Identifier modport = name instanceof Expr.Member member ? member.name() : null;
    Expr head = name instanceof Expr.Member member ? member.base() : name;
    return head instanceof Expr.Name(_, var text)
            && !scope.sees(text)
            && body.findUnit(text, body.configuration) instanceof ModuleUnit unit
            && unit.definition.kind() == Item.DefinitionKind.INTERFACE
        ? new InterfacePort(declaration, unit, modport, scope, body)
        : null;
  }

  /** The interfaces that an instance connects, under the indices that this port declares. */
  Symbol connect(@Nullable Actual actual) {
    if (actual == null) {
      throw bad(declaration.name().span(), "a connection, as it takes an interface");
    }
    Symbol given = Names.head(actual.scope().binder(), actual.expression());
    List<Range> ranges = ranges();
    if (depth(given) == ranges.size() + actual.dimensions().size()) {
      given = shareOf(given, actual);
    }
    return view(given, ranges, actual.expression().span());
  }

  private List<Range> ranges() {
    return declaration.declarator().dimensions().stream()
        .map(dimension -> TypeResolver.range(scope.binder(), dimension))
        .toList();
  }

  private static int depth(@Nullable Symbol symbol) {
    return symbol instanceof Symbol.BlockArray array && !array.elements().isEmpty()
        ? 1 + depth(array.inOrder().getFirst().get())
        : 0;
  }

  /** The part of an array of interfaces that one of an array of instances gets. */
  private @Nullable Symbol shareOf(@Nullable Symbol whole, Actual actual) {
    Symbol share = whole;
    int weight = actual.dimensions().stream().mapToInt(Range::width).reduce(1, Math::multiplyExact);
    for (Range range : actual.dimensions()) {
      weight /= range.width();
      List<Supplier<Symbol>> elements = elementsOf(share, range, actual.expression().span());
      share = elements.get(range.width() - 1 - actual.position() / weight % range.width()).get();
    }
    return share;
  }

  private List<Supplier<Symbol>> elementsOf(@Nullable Symbol given, Range range, Span span) {
    if (!(given instanceof Symbol.BlockArray array) || array.elements().size() != range.width()) {
      throw bad(span, "an array of " + range.width() + " interfaces");
    }
    return array.inOrder();
  }

  private Symbol view(@Nullable Symbol given, List<Range> ranges, Span span) {
    if (!ranges.isEmpty()) {
      Range range = ranges.getFirst();
      List<Supplier<Symbol>> elements = elementsOf(given, range, span);
      SequencedMap<Integer, Supplier<Symbol>> renumbered = new LinkedHashMap<>();
      for (int i = 0; i < elements.size(); i++) {
        Symbol element = view(elements.get(i).get(), ranges.subList(1, ranges.size()), span);
        renumbered.put(range.index(range.width() - 1 - i), () -> element);
      }
      return new Symbol.BlockArray(renumbered);
    }
    if (!(given instanceof Symbol.Interface instance)
        || (definition != null && !definition.name().equals(instance.definition()))) {
      throw bad(
          span, definition == null ? "an interface" : "the interface '" + definition.name() + "'");
    }
    return modport == null ? instance : withModport(instance, modport);
  }

  private Symbol withModport(Symbol.Interface instance, Identifier name) {
    Symbol.Interface whole = new Symbol.Interface(instance.definition(), instance.scope(), null);
    Symbol view = Names.interfaceMember(scope.binder(), whole, name);
    if (!(view instanceof Symbol.Interface)) {
      throw bad(name.span(), "a modport, but '" + name + "' is " + Names.describe(view));
    }
    return view;
  }

  /** At the top the port makes its own interfaces, whose members become ports. */
  Symbol atTop() {
    if (definition == null) {
      throw scope
          .environment()
          .unsupported(declaration.name().span(), "a generic interface port on the top");
    }
    ModuleUnit unit = definition;
    List<Range> ranges = ranges();
    return body.expansion.array(
        declaration.name().text(),
        ranges,
        declaration.name().span(),
        (name, _) -> {
          Header header = body.expansion.inline(unit, name, Declarations.NO_OVERRIDES, _ -> null);
          Symbol view =
              view(
                  new Symbol.Interface(unit.name(), header.scope, null),
                  List.of(),
                  declaration.name().span());
          body.ports.expose((Symbol.Interface) view);
          return view;
        });
  }

  private RuntimeException bad(Span span, String wanted) {
    return scope
        .environment()
        .abandon(ModuleProblem.BAD_CONNECTION, span, declaration.name(), wanted);
  }
}
