package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.ProcessState;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.verilog.bind.AttributeValues;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Term;
import weft.verilog.run.Evaluator;
import weft.verilog.run.Places;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Identifier;

/**
 * The black box for a module that nothing defines. A pin is an output if nothing else drives it.
 */
final class UnknownModule {
  private final InstanceGroup group;
  private final Map<String, Value> parameters = new LinkedHashMap<>();

  UnknownModule(InstanceGroup group) {
    this.group = group;
  }

  void connect() {
    if (group.modules.size() != 1 || group.instance.wildcard() != null) {
      throw group.body.environment.unsupported(
          group.span(), "an array or '.*' on a module that nothing defines");
    }
    ModuleInstance module = group.modules.getFirst();
    Binder binder = group.scope.binder();
    List<Argument> overrides = group.instantiation.parameters();
    for (int i = 0; i < overrides.size(); i++) {
      Argument override = overrides.get(i);
      if (override.value() != null) {
        parameters.put(
            nameOf(override.name(), i), AttributeValues.of(binder, binder.bind(override.value())));
      }
    }
    for (Defparam defparam : group.body.defparams.takeFor(module.name())) {
      Binder home = defparam.value().scope().binder();
      parameters.put(
          defparam.parameter().text(),
          AttributeValues.of(home, home.bind(defparam.value().expression())));
    }
    List<Argument> connections = group.instance.connections();
    for (int i = 0; i < connections.size(); i++) {
      Argument connection = connections.get(i);
      if (connection.value() != null) {
        addPin(module, nameOf(connection.name(), i), binder.bind(connection.value()));
      }
    }
  }

  private static String nameOf(@Nullable Identifier name, int position) {
    return name == null ? "$" + (position + 1) : name.text();
  }

  private void addPin(ModuleInstance module, String name, Term actual) {
    Evaluator evaluator = group.body.evaluator(ProcessState.Mode.COMBINATIONAL);
    if (!Places.isAssignable(actual)
        || !evaluator.places().target(actual, false).isFixed()
        || isDriven(evaluator, actual)) {
      module.addInput(name, evaluator.value(actual));
    } else if (isOnInoutPort(evaluator, actual)) {
      Signal output = group.body.builder().wire(actual.width());
      module.addPin(name, Direction.INOUT, evaluator.value(actual), output);
      evaluator.places().target(actual, false).drive(output);
    } else {
      evaluator.places().target(actual, false).drive(module.addOutput(name, actual.width()));
    }
  }

  private static boolean isDriven(Evaluator evaluator, Term actual) {
    return evaluator
        .places()
        .target(actual, false)
        .anyPiece(
            (storage, bit) ->
                storage.isMemory() || storage.hasStart() || storage.drivenBits().get(bit));
  }

  private static boolean isOnInoutPort(Evaluator evaluator, Term actual) {
    return evaluator
        .places()
        .target(actual, false)
        .anyPiece((storage, bit) -> storage.isOnPort(bit));
  }

  void seal(ModuleInstance module) {
    module.seal(
        Instance.Kind.BLACK_BOX,
        group.instantiation.unit().text(),
        parameters,
        group.origin(module.name()));
  }
}
