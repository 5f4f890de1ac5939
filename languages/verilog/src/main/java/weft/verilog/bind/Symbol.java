package weft.verilog.bind;

import java.util.List;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Location;
import weft.netlist.Signal;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;

/** What a name stands for. */
public sealed interface Symbol {
  /** What may write to a variable. */
  enum Access {
    VARIABLE,
    /** Only continuous assignments and pins. */
    NET,
    CONSTANT,
    MODPORT_INPUT,
    PACKAGE_VARIABLE
  }

  /**
   * A net or variable.
   *
   * @param host the module that it is part of; null for a temporary or in a package
   */
  record Variable(String name, Type type, Location location, Access access, @Nullable Host host)
      implements Symbol {}

  /**
   * A parameter, an enumeration's member or a genvar's value.
   *
   * @param isText whether the value was written as a string
   */
  record Constant(Type type, Signal value, boolean isText) implements Symbol {}

  record TypeName(Type type) implements Symbol {}

  record Routine(Item.Subroutine declaration, Scope scope, Supplier<Signature> signature)
      implements Symbol {}

  record Let(Item.Let declaration, Scope scope) implements Symbol {}

  /** An expression that is bound wherever the name is used. */
  record Alias(Expr expression, Scope scope) implements Symbol {}

  /** The argument of a {@code let}. */
  record Bound(Term term) implements Symbol {}

  /** A generate block, a named block or the instance of a module. */
  record Block(Supplier<Scope> scope) implements Symbol {}

  /** The blocks of a generate loop, or an array of instances, by index from left to right. */
  record BlockArray(SequencedMap<Integer, Supplier<Symbol>> elements) implements Symbol {
    public List<Supplier<Symbol>> inOrder() {
      return List.copyOf(elements.values());
    }
  }

  /** The instance of an interface, perhaps seen through a modport. */
  record Interface(String definition, Scope scope, @Nullable Modport modport) implements Symbol {}

  /** A modport, in the scope of its interface or of a generate block there. */
  record Modport(Item.Modport declaration, Scope scope) implements Symbol {}

  /** A class, which serves as a scope and never as a type. */
  record ClassName(Item.ClassDefinition definition, Scope outer, Supplier<Scope> members)
      implements Symbol {}

  /** A genvar outside its loop. */
  record Genvar() implements Symbol {}

  /** Something that is never hardware; using it is an error. */
  record Opaque(String construct) implements Symbol {}
}
