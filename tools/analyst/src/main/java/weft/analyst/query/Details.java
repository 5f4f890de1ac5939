package weft.analyst.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.BusName;
import weft.analyst.model.Circuit;
import weft.analyst.model.Constants;
import weft.analyst.model.Indices;
import weft.analyst.model.Item;
import weft.analyst.model.LutFunction;
import weft.analyst.model.Part;
import weft.analyst.model.Place;
import weft.analyst.model.Sheet;
import weft.analyst.model.Sources;
import weft.analyst.model.Target;
import weft.analyst.model.View;
import weft.analyst.scene.Targets;
import weft.analyst.scene.Tracer;
import weft.base.Bits;
import weft.netlist.Instance;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * The properties of one object.
 *
 * @param source where the object is written, and {@code module} where an instance's module is
 * @param table the function of a look-up table
 * @param machine the name of the state machine that it holds the state of, or empty
 * @param removals the log's lines on why bits of it are not in the mapped netlist
 */
public record Details(
    Entry entry,
    String view,
    int count,
    int fanout,
    @Nullable Double slack,
    @Nullable Place source,
    @Nullable Place module,
    List<Property> parameters,
    List<Property> attributes,
    List<PinLine> pins,
    @Nullable Table table,
    String machine,
    List<String> removals,
    List<String> counterparts) {
  private static final int LONGEST_VALUE = 200;
  private static final int MOST_PINS = 400;

  /** A parameter or attribute. */
  public record Property(String name, String value) {}

  /** A pin, with the net or constant on it. */
  public record PinLine(String id, String name, String direction, String net) {}

  /** An equation, and the output for each row; the first input is bit 0 of a row's number. */
  public record Table(String equation, List<String> inputs, List<Boolean> rows) {}

  /** What only the whole analyst knows of an object. */
  public record Context(
      @Nullable Double slack, String machine, List<String> removals, List<String> counterparts) {}

  /** Describes the first of the targets that one name stands for. */
  public static Details of(
      Circuit circuit, Sources sources, List<Target> targets, Context context) {
    Target target = targets.getFirst();
    Part part = target instanceof Item item ? item.part() : null;
    Origin origin = originOf(target);
    Sheet inside = part == null ? null : part.inside();
    Instance instance = part != null && part.cell() instanceof Instance cell ? cell : null;
    return new Details(
        Entry.of(target),
        (circuit.mapped() == null ? View.RTL : View.TECHNOLOGY).word(),
        targets.size(),
        fanout(target),
        context.slack(),
        part == null ? Place.of(origin.span()) : sources.placeOf(part),
        inside == null ? null : Place.of(inside.header().span()),
        part == null ? List.of() : parameters(part),
        attributes(origin),
        pins(circuit, target),
        instance == null ? null : table(LutFunction.of(instance)),
        context.machine(),
        context.removals(),
        context.counterparts());
  }

  private static Origin originOf(Target target) {
    NamedSignal name =
        target instanceof Target.NetBits net
            ? net.level().sheet().names().find(Indices.stem(net.name()))
            : null;
    if (name != null) {
      return name.origin();
    }
    return Targets.owners(List.of(target)).stream()
        .findFirst()
        .map(item -> item.part().origin())
        .orElse(Origin.NONE);
  }

  /** The loads of the most heavily loaded bit, anywhere in the hierarchy. */
  private static int fanout(Target target) {
    List<Bit> bits =
        target instanceof Item ? Targets.starts(List.of(target), true) : Targets.bits(target);
    Tracer tracer = Tracer.acrossModules();
    return bits.stream()
        .limit(MOST_PINS)
        .mapToInt(bit -> tracer.ends(tracer.everywhere(List.of(bit)), true).size())
        .max()
        .orElse(0);
  }

  private static List<Property> parameters(Part part) {
    return switch (part.cell()) {
      case Instance instance ->
          instance.parameters().entrySet().stream()
              .map(entry -> new Property(entry.getKey(), text(entry.getValue())))
              .toList();
      case Register register when !register.init().isAll(Net.X) ->
          List.of(new Property("start value", Constants.text(register.init())));
      case null, default -> List.of();
    };
  }

  private static List<Property> attributes(Origin origin) {
    return origin.attributes().all().stream()
        .filter(attribute -> !attribute.isInternal())
        .map(attribute -> new Property(attribute.name(), text(attribute.value())))
        .toList();
  }

  private static String text(Value value) {
    String text =
        value instanceof Value.Vector(Bits bits, boolean signed) && !signed && bits.width() > 0
            ? Constants.text(Signal.of(bits))
            : value.asText();
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }

  private static List<PinLine> pins(Circuit circuit, Target target) {
    List<Target.PinBits> pins = new ArrayList<>();
    if (target instanceof Item item) {
      IntStream.range(0, item.part().isPort() ? 0 : item.part().pins().size())
          .forEach(pin -> pins.add(Target.PinBits.whole(item, pin)));
    } else {
      Targets.bits(target).stream()
          .flatMap(bit -> bit.ends().stream())
          .map(end -> Map.entry(end.item(), end.pin()))
          .distinct()
          .forEach(pin -> pins.add(Target.PinBits.whole(pin.getKey(), pin.getValue())));
    }
    return pins.stream()
        .limit(MOST_PINS)
        .map(pin -> line(circuit, pin, target instanceof Item))
        .toList();
  }

  private static PinLine line(Circuit circuit, Target.PinBits pin, boolean isOwn) {
    Signal nets = pin.nets();
    BusName name = nets.isEmpty() ? null : circuit.nameOf(pin.level(), nets);
    String net =
        !nets.isEmpty() && nets.isConstant()
            ? Constants.text(nets)
            : name == null ? "" : name.text();
    String own = pin.contact().name() + Indices.text(pin.contact().range());
    return new PinLine(
        pin.id(),
        isOwn ? own : Entry.of(pin).name(),
        pin.contact().direction().name().toLowerCase(Locale.ROOT),
        isOwn ? net : "");
  }

  private static @Nullable Table table(@Nullable LutFunction function) {
    if (function == null) {
      return null;
    }
    return new Table(
        function.equation(),
        function.inputs(),
        IntStream.range(0, 1 << function.inputs().size()).mapToObj(function::valueAt).toList());
  }
}
