package weft.flow.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Stop;
import weft.base.Workers;
import weft.device.PrimitiveLibrary;
import weft.device.Target;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.netlist.Builder;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.netlist.sim.PrimitiveModels;
import weft.optimize.structure.Flatten;
import weft.verilog.VerilogFrontEnd;

/**
 * The behavioural models of a family's primitives as flat netlists, one for each set of parameters.
 */
public final class ModelNetlists implements PrimitiveModels {
  private record Key(String type, Map<String, Value> parameters, Set<String> connected) {}

  private record Reader(Compilation compilation, Diagnostics diagnostics) {}

  private final Target target;
  private final PrimitiveLibrary library;
  private final Map<Key, Optional<Netlist>> models = new HashMap<>();

  /** By the pins that the models' text takes to be open. */
  private final Map<Set<String>, Reader> readers = new HashMap<>();

  public ModelNetlists(Target target) {
    this.target = target;
    library = new PrimitiveLibrary(target);
  }

  @Override
  public synchronized @Nullable Netlist modelOf(Instance instance) {
    if (instance.kind() != Instance.Kind.PRIMITIVE) {
      return null;
    }
    Set<String> connected =
        instance.pins().stream()
            .filter(pin -> !pin.input().isAll(Net.Z))
            .map(Instance.Pin::name)
            .collect(Collectors.toSet());
    return models
        .computeIfAbsent(
            new Key(instance.type(), instance.parameters(), connected), this::elaborate)
        .or(() -> rebuilt(instance))
        .orElse(null);
  }

  /** A model that cannot be built is no model, which leaves the primitive a black box. */
  private Optional<Netlist> elaborate(Key key) {
    Set<String> open = ModelBodies.testedPins(library, key.type());
    open.removeAll(key.connected());
    Reader reader = readers.computeIfAbsent(open, this::newReader);
    try {
      Design design =
          reader
              .compilation()
              .elaborateUnit(
                  key.type(), PrimitiveParameters.forModel(library, key.type(), key.parameters()));
      return design == null
          ? Optional.empty()
          : Optional.of(Flatten.run(design, reader.diagnostics()));
    } catch (Stop _) {
      return Optional.empty();
    } finally {
      if (reader.diagnostics().hasErrors()) {
        readers.remove(open);
      }
    }
  }

  /** A primitive that the family builds from logic, such as a constant, needs no other model. */
  private Optional<Netlist> rebuilt(Instance instance) {
    Builder builder = new Builder(Origin.NONE);
    List<Instance.Pin> pins = new ArrayList<>();
    for (Instance.Pin pin : instance.pins()) {
      if (pin.direction() == Direction.INOUT || pin.width() == 0) {
        return Optional.empty();
      }
      pins.add(
          pin.direction().reads()
              ? Instance.Pin.input(
                  pin.name(),
                  builder.inputPort(Origin.NONE.withName(pin.name()), Range.ofWidth(pin.width())))
              : pin);
    }
    Signal output = target.retarget(builder, instance.withPins(pins));
    if (output == null || output.isEmpty()) {
      return Optional.empty();
    }
    pins.stream()
        .filter(pin -> pin.direction().drives())
        .forEach(
            pin ->
                builder.outputPort(
                    Origin.NONE.withName(pin.name()),
                    Range.ofWidth(pin.width()),
                    instance.driven(pin.name(), output)));
    return Optional.of(builder.build()).filter(body -> !body.has(Instance.class));
  }

  private Reader newReader(Set<String> openPins) {
    Diagnostics diagnostics = new Diagnostics();
    ElaborationOptions options =
        ElaborationOptions.builder().primitives(new ModelBodies(library, openPins)).build();
    return new Reader(
        Compilation.read(
            List.of(new VerilogFrontEnd()), List.of(), options, diagnostics, new Workers(1)),
        diagnostics);
  }
}
