package weft.flow.proof;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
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
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.netlist.sim.PrimitiveModels;
import weft.optimize.PassContext;
import weft.optimize.memory.CollisionWaivers;
import weft.optimize.structure.Flatten;
import weft.verilog.VerilogFrontEnd;

/**
 * The behavioural models of a family's primitives as flat netlists, one for each set of parameters.
 */
public final class ModelNetlists implements PrimitiveModels {
  private record Key(
      String type, Map<String, Value> parameters, Set<String> connected, boolean hasOneClock) {}

  private record Reader(Compilation compilation, Diagnostics diagnostics) {}

  private final Target target;
  private final List<String> waivedMemories;
  private final PrimitiveLibrary library;
  private final Map<Key, Optional<Netlist>> models = new HashMap<>();

  private final Map<ModelBodies.Variant, Reader> readers = new HashMap<>();

  /** The models for the netlists of a source, which may waive the collisions of its memories. */
  public ModelNetlists(Netlist source, PassContext context) {
    target = context.target();
    waivedMemories =
        CollisionWaivers.in(source, context.options()).stream().map(ModelNetlists::plain).toList();
    library = new PrimitiveLibrary(target);
  }

  @Override
  public @Nullable Netlist modelOf(Instance instance) {
    return modelOf(instance, false);
  }

  @Override
  public @Nullable Netlist strictModelOf(Instance instance, Origin origin) {
    Netlist lenient = modelOf(instance, false);
    boolean mayCollide =
        lenient != null
            && lenient.has(Memory.class)
            && hasOneClock(instance, lenient)
            && waivedMemories.stream().noneMatch(plain(origin.path())::startsWith);
    return mayCollide ? modelOf(instance, true) : lenient;
  }

  /** Tools differ in what they put between the parts of a name. */
  private static String plain(String path) {
    return (path + "_").replaceAll("[\\W_]+", "_");
  }

  /** Ports on different clocks race in the source too, which no netlist can mend. */
  private static boolean hasOneClock(Instance instance, Netlist model) {
    IntSet clocks = new IntOpenHashSet();
    for (int index = 0; index < model.cellCount(); index++) {
      switch (model.cell(index)) {
        case Register register -> addSources(register.clock().net(), model, instance, clocks);
        case Memory memory ->
            memory
                .writes()
                .forEach(write -> addSources(write.clock().net(), model, instance, clocks));
        default -> {}
      }
    }
    return clocks.intStream().filter(net -> !Net.isConstant(net)).count() == 1;
  }

  /** Adds the nets on the pins that a clock within a model is made of. */
  private static void addSources(int clock, Netlist model, Instance instance, IntSet sources) {
    Cell driver = model.driver(clock);
    if (driver instanceof Cell.Input input) {
      Instance.Pin pin = instance.pin(input.port());
      sources.add(pin == null ? Net.Z : pin.input().get(0));
    } else if (driver != null) {
      for (Signal operand : driver.inputs()) {
        addSources(
            operand.get(Math.min(model.bitOf(clock), operand.width() - 1)),
            model,
            instance,
            sources);
      }
    }
  }

  private synchronized @Nullable Netlist modelOf(Instance instance, boolean hasOneClock) {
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
            new Key(instance.type(), instance.parameters(), connected, hasOneClock),
            this::elaborate)
        .or(() -> rebuilt(instance))
        .orElse(null);
  }

  /** A model that cannot be built is no model, which leaves the primitive a black box. */
  private Optional<Netlist> elaborate(Key key) {
    Set<String> open = ModelBodies.testedPins(library, key.type());
    open.removeAll(key.connected());
    ModelBodies.Variant variant = new ModelBodies.Variant(open, key.hasOneClock());
    Reader reader = readers.computeIfAbsent(variant, this::newReader);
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
        readers.remove(variant);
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

  private Reader newReader(ModelBodies.Variant variant) {
    Diagnostics diagnostics = new Diagnostics();
    ElaborationOptions options =
        ElaborationOptions.builder()
            .primitives(new ModelBodies(library, variant))
            .keepsUnknowns(true)
            .build();
    return new Reader(
        Compilation.read(
            List.of(new VerilogFrontEnd()), List.of(), options, diagnostics, new Workers(1)),
        diagnostics);
  }
}
