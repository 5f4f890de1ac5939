package weft.verilog.module;

import java.util.List;
import java.util.function.Supplier;
import weft.netlist.Direction;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.Item;

/** Is shown what the modules of a design come to under their parameters. */
public interface ModuleObserver {
  ModuleObserver NONE = new ModuleObserver() {};

  /**
   * One copy of a module, an interface or a generate block. The scope can bind all the names in the
   * items once the module is elaborated.
   */
  default void expanded(Scope scope, List<Item> items) {}

  /** A package, whose scope is filled when it is first asked for. */
  default void declared(Supplier<Scope> scope, List<Item> items) {}

  /** A port of an instance, and what the scope around the instance connects to it. */
  default void connected(Scope scope, String port, Direction direction, Type type, Term actual) {}
}
