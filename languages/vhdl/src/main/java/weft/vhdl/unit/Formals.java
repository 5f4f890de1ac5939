package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Storage;
import weft.netlist.Direction;
import weft.netlist.Value;
import weft.vhdl.run.Declarations;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Header;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;
import weft.vhdl.value.Datum;

/** The generics and ports of an entity, component or block, settled for one instance. */
final class Formals {
  /** Where the values of the generics and the missing bounds of the ports come from. */
  interface Actuals {
    /** The value for a generic; null to leave it its default. */
    @Nullable Datum generic(Evaluator inside, DataObject formal, Layout layout);

    /** The subtype of an unconstrained port, with what bounds its actuals give. */
    Layout port(DataObject formal, Layout layout);

    /** Whether a generic may stay without a value, as one of a component may. */
    default boolean mayLackValues() {
      return false;
    }
  }

  private final Header header;
  private final Evaluator inside;
  private final Map<DataObject, Reference> generics = new LinkedHashMap<>();
  private final Set<DataObject> overridden = new HashSet<>();
  private final Map<DataObject, Layout> ports = new LinkedHashMap<>();

  private Formals(Header header, Evaluator inside) {
    this.header = header;
    this.inside = inside;
  }

  /** Binds the generics in an evaluator's environment, and the ports to stand-ins. */
  static Formals settle(Header header, Evaluator inside, Actuals actuals) {
    Formals formals = new Formals(header, inside);
    if (!inside.context().attempt(() -> formals.settle(actuals))) {
      throw new Abandoned();
    }
    return formals;
  }

  private void settle(Actuals actuals) {
    Span site = inside.run().span();
    for (Declaration bound : header.boundGenerics()) {
      inside
          .environment()
          .defer(bound, () -> Declarations.elaborate(inside, bound, Declarations.LOCAL));
    }
    header.generics().forEach(generic -> settleGeneric(generic, actuals, site));
    header.boundGenerics().forEach(inside.environment()::settle);
    header.ports().forEach(port -> settlePort(port, actuals));
  }

  private void settleGeneric(DataObject generic, Actuals actuals, Span site) {
    Layout layout = inside.layout(generic.subtype());
    inside.run().at(generic.span()).checkSize(layout);
    Datum value = actuals.generic(inside, generic, layout);
    if (value != null) {
      overridden.add(generic);
      value = Conformance.check(inside.run().at(site), layout, value);
    } else if (generic.value() != null) {
      value = Declarations.startOf(inside, generic, layout);
    } else if (actuals.mayLackValues()) {
      return;
    } else {
      throw inside.run().at(site).abandon(UnitProblem.NO_GENERIC_VALUE, generic.name());
    }
    Reference constant = Reference.constant(layout, value);
    generics.put(generic, constant);
    inside.environment().bind(generic, constant);
  }

  private void settlePort(DataObject port, Actuals actuals) {
    Layout layout = inside.layout(port.subtype());
    if (!layout.isConstrained() || port.subtype() instanceof Subtype.Base) {
      layout = actuals.port(port, layout);
    }
    if (!layout.isConstrained() && port.value() != null) {
      layout = layout.fitted(Declarations.startOf(inside, port, layout));
    }
    Run run = inside.run().at(port.span());
    if (!layout.isConstrained()) {
      throw run.abandon(UnitProblem.UNCONSTRAINED_PORT, port.name());
    }
    if (!layout.fitsOnNets()) {
      throw run.unsupported("a port that carries real numbers");
    }
    run.checkSize(layout);
    if (layout.bits() > Storage.MAX_SEPARATE_BITS) {
      throw run.abandon(UnitProblem.TOO_WIDE, port.name(), Storage.MAX_SEPARATE_BITS);
    }
    ports.put(port, layout);
    inside.environment().bind(port, Reference.constant(layout, layout.initial()));
  }

  static String nameOf(Named named) {
    return Identifiers.plain(named.name());
  }

  static Direction directionOf(DataObject port) {
    return switch (port.mode()) {
      case NONE, IN -> Direction.INPUT;
      case OUT, BUFFER -> Direction.OUTPUT;
      case INOUT, LINKAGE -> Direction.INOUT;
    };
  }

  Header header() {
    return header;
  }

  /** Evaluates what the generics decide. */
  Evaluator inside() {
    return inside;
  }

  Map<DataObject, Layout> ports() {
    return ports;
  }

  Layout layoutOf(DataObject port) {
    return Objects.requireNonNull(ports.get(port));
  }

  /** The declared default of a port, if it has one. */
  @Nullable Datum defaultOf(DataObject port) {
    return port.value() == null ? null : Declarations.startOf(inside, port, layoutOf(port));
  }

  /** The generics that have values, in order. */
  Map<DataObject, Reference> generics() {
    return generics;
  }

  boolean isOverridden(DataObject generic) {
    return overridden.contains(generic);
  }

  /** The generics that other languages have values for, by name. */
  Map<String, Value> parameters(Predicate<DataObject> isWanted) {
    Map<String, Value> values = new LinkedHashMap<>();
    generics.forEach(
        (generic, constant) -> {
          Value value =
              isWanted.test(generic) ? ForeignValues.of(inside, generic.type(), constant) : null;
          if (value != null) {
            values.put(nameOf(generic), value);
          }
        });
    return values;
  }

  /** Equal for instances of one header that come out alike. */
  List<Object> key() {
    List<Object> key = new ArrayList<>(ports.values());
    generics.values().forEach(constant -> key.add(constant.read(inside.run())));
    return key;
  }
}
