package weft.verilog.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Storage;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Signal;
import weft.verilog.bind.AttributeValues;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.run.Evaluator;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** The ports of a module's netlist, and what they are connected to inside. */
final class Ports {
  private final ModuleBody body;
  private final Set<String> names = new HashSet<>();
  private final List<Symbol.Interface> exposed = new ArrayList<>();

  Ports(ModuleBody body) {
    this.body = body;
  }

  static Direction direction(PortDirection direction) {
    return switch (direction) {
      case INPUT -> Direction.INPUT;
      case OUTPUT -> Direction.OUTPUT;
      case INOUT, REF -> Direction.INOUT;
    };
  }

  /** Adds the declared ports. */
  void connect() {
    for (Header.Port port : body.header.ports()) {
      Term inside = port.inside();
      if (inside != null && !names.add(port.name())) {
        body.environment.report(SourceProblem.REDECLARED, port.span(), port.name());
      } else if (inside != null) {
        Attributes attributes = AttributeValues.of(body.header.scope.binder(), port.attributes());
        body.attempt(
            () ->
                add(
                    Origin.named(port.span(), port.name(), attributes),
                    direction(port.direction()),
                    inside));
      }
    }
  }

  private void add(Origin origin, Direction direction, Term inside) {
    Builder builder = body.builder();
    Evaluator evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    Type type = inside.type();
    if (type.width() > Storage.MAX_SEPARATE_BITS) {
      throw body.environment.abandon(
          SourceProblem.TOO_WIDE, inside.span(), Storage.MAX_SEPARATE_BITS);
    }
    Signal value =
        direction.reads()
            ? builder.add(new Cell.Input(origin.name(), type.width()), origin)
            : Signal.EMPTY;
    Signal drive = Signal.EMPTY;
    switch (direction) {
      case INPUT -> evaluator.places().target(inside, false).drive(value);
      case OUTPUT -> drive = evaluator.value(inside);
      case INOUT -> drive = attach(body, inside, value);
    }
    builder.port(new Port(origin, direction, type.bitRange(), type.isSigned(), value, drive));
  }

  /** Makes some nets read a value from outside, and returns what is driven onto them here. */
  static Signal attach(ModuleBody body, Term nets, Signal outside) {
    int[] drive = Signal.filled(outside.width(), Net.Z).toArray();
    body.evaluator(ProcessState.Mode.COMBINATIONAL)
        .places()
        .target(nets, false)
        .forEachPiece(
            Signal.generate(outside.width(), bit -> bit),
            (storage, offset, positions) -> {
              if (storage.isOnPort(offset)) {
                throw body.environment.unsupported(
                    nets.span(), "a direct connection between two inout ports");
              }
              Signal driven = storage.attachToPort(offset, outside.pick(positions.toArray()));
              for (int bit = 0; bit < driven.width(); bit++) {
                drive[positions.get(bit)] = driven.get(bit);
              }
            });
    return Signal.of(drive);
  }

  /** A name for a port that the source does not declare. */
  String freshName(String wanted) {
    String name = wanted;
    for (int number = 1; !names.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  /** Makes the members of an interface on the top into ports, once their drivers are known. */
  void expose(Symbol.Interface view) {
    exposed.add(view);
  }

  void addExposed() {
    for (Symbol.Interface view : exposed) {
      for (String member : view.scope().ownNames()) {
        if (view.scope().own(member) instanceof Symbol.Variable variable
            && variable.location() instanceof Storage storage) {
          addMember(
              view.modport() == null ? null : view.modport().declaration(), variable, storage);
        }
      }
    }
  }

  /** The modport gives the direction. A member that it does not list goes by how it is used. */
  private void addMember(
      Item.@Nullable Modport modport, Symbol.Variable variable, Storage storage) {
    Direction direction = storage.isDriven() ? Direction.OUTPUT : Direction.INPUT;
    boolean isListed = modport == null;
    for (Item.ModportMember member :
        modport == null ? List.<Item.ModportMember>of() : modport.members()) {
      if (member.name().text().equals(variable.name()) && member.direction() != null) {
        direction = direction(member.direction());
        isListed = true;
      }
    }
    boolean isInternal =
        isListed
            ? direction == Direction.INPUT && storage.isDriven()
            : storage.isDriven() != storage.readBits().isEmpty();
    if (isInternal) {
      return;
    }
    Origin origin = storage.origin().withName(freshName(storage.name()));
    add(origin, direction, new Term.Reference(body.unit.span(), variable.type(), variable));
  }
}
