package weft.verilog.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Place;
import weft.elaborate.process.Temporary;
import weft.netlist.Signal;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Signature;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/**
 * One call of a function or task, which runs inline. A {@code ref} to an array or to a part of a
 * variable is copied in and out.
 */
final class Invocation {
  private record Output(Signature.Formal formal, Temporary local, Term actual, Target target) {}

  private final Evaluator evaluator;
  private final Term.Call call;
  private final Map<String, Symbol> formals = new HashMap<>();
  private final List<Output> outputs = new ArrayList<>();

  Invocation(Evaluator evaluator, Term.Call call) {
    this.evaluator = evaluator;
    this.call = call;
  }

  Signal run() {
    List<Signature.Formal> declared = call.routine().signature().get().formals();
    for (int i = 0; i < declared.size(); i++) {
      pass(declared.get(i), call.arguments().get(i));
    }
    Signal result = evaluator.environment.nested(call.span(), this::runBody);
    evaluator.step(call.span());
    for (Output output : outputs) {
      Signal value = evaluator.state.read(Place.of(output.local()));
      Term local = new Term.Literal(call.span(), output.formal().type(), value, Term.Form.NUMBER);
      Term converted = evaluator.binder(call.routine().scope()).convertFor(output.actual(), local);
      output.target().write(evaluator.value(converted), false);
    }
    return result;
  }

  private void pass(Signature.Formal formal, @Nullable Term actual) {
    Type type = formal.type();
    if (formal.direction() == PortDirection.REF
        && actual instanceof Term.Reference reference
        && !type.isUnpacked()
        && type.isEquivalent(reference.type())) {
      Symbol.Variable referred = reference.variable();
      formals.put(
          formal.name().text(),
          new Symbol.Variable(
              referred.name(), type, referred.location(), referred.access(), referred.host()));
      return;
    }
    Signal start =
        (actual != null && formal.direction() != PortDirection.OUTPUT)
            ? evaluator.value(evaluator.binder(call.routine().scope()).convert(actual, type))
            : type.defaultValue();
    Temporary local = evaluator.state.temporary(start);
    formals.put(formal.name().text(), variable(formal.name(), type, local));
    if (actual != null && formal.direction() != PortDirection.INPUT) {
      outputs.add(new Output(formal, local, actual, evaluator.places.target(actual, true)));
    }
  }

  private static Symbol.Variable variable(Identifier name, Type type, Temporary location) {
    return new Symbol.Variable(name.text(), type, location, Symbol.Access.VARIABLE, null);
  }

  private Signal runBody() {
    Item.Subroutine declaration = call.routine().declaration();
    Temporary result = evaluator.state.temporary(call.type().defaultValue());
    Scope scope = call.routine().scope().child("");
    Symbol.Variable returned = variable(declaration.name(), call.type(), result);
    if (call.type() != Type.Special.VOID) {
      scope.define(declaration.name(), returned);
    }
    new Executor(evaluator).runRoutine(call.routine(), scope, formals, returned);
    return evaluator.state.read(Place.of(result));
  }
}
