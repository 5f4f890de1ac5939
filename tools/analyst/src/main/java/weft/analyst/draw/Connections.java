package weft.analyst.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.BusName;
import weft.analyst.model.Constants;
import weft.analyst.model.Indices;
import weft.canvas.Diagram;
import weft.canvas.Node;
import weft.canvas.Pin;
import weft.canvas.Shape;
import weft.canvas.Tag;
import weft.canvas.Wire;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Wires the symbols of one region. An input that takes all its bits from one output is joined to it
 * by one line, with a tap that says which bits. One that takes them from several gets a join.
 */
final class Connections {
  /** A net with more loads than this is a label. */
  private static final int MOST_WIRED_LOADS = 16;

  /** With more symbols than this, wires from registers and ports would run all over the drawing. */
  private static final int CROWDED = 80;

  /** From so many symbols on, the wires from a register back into its own logic are labels. */
  private static final int BUSY = 14;

  private final Nets nets;
  private final Elements elements;
  private final Map<Bit, Tap> taps = new HashMap<>();
  private final Map<Bit, Integer> loadCounts = new HashMap<>();
  private final Map<Bit, Boolean> chosenLabels = new HashMap<>();
  private final Set<Bit> contested = new HashSet<>();
  private final IdentityHashMap<Lead, Source> sources = new IdentityHashMap<>();
  private final IdentityHashMap<Lead, Tag> tags = new IdentityHashMap<>();
  private final List<Node> joins = new ArrayList<>();
  private final List<Wire> joinWires = new ArrayList<>();
  private boolean isCrowded;
  private boolean labelsFeedback;

  /** An output, and what has been connected to it. */
  private static final class Source {
    final Block block;
    final Lead lead;
    final BusName name;
    final boolean isDeclared;
    final List<String> loads = new ArrayList<>();
    @Nullable Set<Lead> feedback;
    boolean isLabelled;
    boolean isCritical;

    Source(Block block, Lead lead, BusName name, boolean isDeclared) {
      this.block = block;
      this.lead = lead;
      this.name = name;
      this.isDeclared = isDeclared;
    }
  }

  private record Tap(Source source, int position) {}

  /** Neighbouring bits of an input that have one source, or are constants, or are not drawn. */
  private record Run(@Nullable Source source, boolean isLabel, int first, List<Bit> bits) {
    boolean isConstant() {
      return bits.getFirst().isConstant();
    }

    Signal value() {
      return Signal.generate(bits.size(), bit -> bits.get(bit).net());
    }
  }

  Connections(Nets nets, Elements elements) {
    this.nets = nets;
    this.elements = elements;
  }

  Diagram wire(List<Block> blocks) {
    isCrowded = blocks.size() > CROWDED && !nets.scene().isFiltered();
    labelsFeedback = blocks.size() >= BUSY && !nets.scene().isFiltered();
    nets.scene().labels().forEach((bit, isLabel) -> chosenLabels.put(nets.canonical(bit), isLabel));
    blocks.forEach(block -> block.leads().forEach(lead -> note(block, lead)));
    blocks.forEach(
        block -> block.leads().stream().filter(lead -> !lead.isSource()).forEach(this::connect));
    List<Node> nodes = new ArrayList<>();
    List<Wire> wires = new ArrayList<>();
    for (Block block : blocks) {
      List<Pin> pins = block.leads().stream().map(lead -> pin(lead, wires)).toList();
      nodes.add(
          new Node(
              block.id(), block.shape(), block.texts(), pins, block.marks(), block.contents()));
    }
    nodes.addAll(joins);
    wires.addAll(joinWires);
    return new Diagram(nodes, wires);
  }

  private List<Bit> canonicalBits(Lead lead) {
    return lead.bits().stream().map(nets::canonical).toList();
  }

  private void note(Block block, Lead lead) {
    List<Bit> bits = canonicalBits(lead);
    if (!lead.isSource()) {
      new HashSet<>(bits).forEach(bit -> loadCounts.merge(bit, 1, Integer::sum));
      return;
    }
    boolean isPort = lead.ends().getFirst().item().part().isPort();
    BusName declared = isPort ? lead.name() : nets.declaredName(lead.bits());
    BusName name = declared == null ? nets.anyName(lead.bits()) : declared;
    Source source = new Source(block, lead, name == null ? lead.name() : name, declared != null);
    sources.put(lead, source);
    for (int position = 0; position < bits.size(); position++) {
      Bit bit = bits.get(position);
      Tap earlier = bit.isConstant() ? null : taps.putIfAbsent(bit, new Tap(source, position));
      if (earlier != null) {
        contested.add(bit);
        earlier.source().isLabelled = true;
        tags.put(lead, label(Tag.Kind.LABEL, earlier.source().name, bits));
      }
    }
  }

  private void connect(Lead lead) {
    List<Run> runs = runs(lead);
    boolean isCritical = lead.ends().stream().anyMatch(nets.scene()::isCritical);
    if (runs.size() == 1) {
      tags.put(lead, attach(runs.getFirst(), lead.id(), isCritical));
      return;
    }
    Run low = runs.getFirst();
    if (runs.size() == 2
        && low.source() != null
        && low.first() == 0
        && runs.getLast().value().isAll(Net.ZERO)) {
      Tag tag = attach(low, lead.id(), isCritical);
      String tapped = tag.text().isEmpty() ? low.source().name.suffix() : tag.text();
      tags.put(
          lead, new Tag(tag.kind(), "{0," + (tapped.isEmpty() ? "·" : tapped) + "}", tag.net()));
      return;
    }
    List<Pin> pins = new ArrayList<>();
    for (Run run : runs.reversed()) {
      String bits =
          Indices.text(IntStream.range(run.first(), run.first() + run.bits().size()).toArray());
      String id = "j:" + lead.id() + bits;
      pins.add(
          new Pin(
              id,
              bits.substring(1, bits.length() - 1),
              Pin.Role.INPUT,
              false,
              run.bits().size(),
              attach(run, id, isCritical)));
    }
    String id = "j:" + lead.id();
    pins.add(new Pin(id, "", Pin.Role.OUTPUT, false, lead.width(), Tag.NONE));
    joins.add(new Node(id, Shape.JOIN, Node.Texts.inside(""), pins));
    joinWires.add(new Wire(lead.id(), lead.width(), id, List.of(lead.id()), List.of()));
  }

  /** An input's bits that are left open, such as those of a port that nothing uses, make no run. */
  private List<Run> runs(Lead lead) {
    List<Bit> bits = canonicalBits(lead);
    List<Run> runs = new ArrayList<>();
    Object last = null;
    for (int position = 0; position < bits.size(); position++) {
      Bit bit = bits.get(position);
      Tap tap = taps.get(bit);
      boolean isLabel = tap != null && isLabel(bit, tap.source(), lead);
      Object kind =
          bit.isConstant()
              ? Net.isKnown(bit.net())
              : tap == null ? bit.level() : List.of(tap.source(), isLabel);
      if (!kind.equals(last)) {
        runs.add(new Run(tap == null ? null : tap.source(), isLabel, position, new ArrayList<>()));
      }
      runs.getLast().bits().add(bit);
      last = kind;
    }
    List<Run> driven =
        runs.stream().filter(run -> !run.isConstant() || !run.value().isAll(Net.X)).toList();
    if (driven.stream().allMatch(run -> run.source() == null && !run.isConstant())
        && driven.size() > 1) {
      return List.of(
          new Run(null, false, 0, bits.stream().filter(bit -> !bit.isConstant()).toList()));
    }
    return driven.isEmpty() ? runs : driven;
  }

  private boolean isLabel(Bit bit, Source source, Lead load) {
    Boolean chosen = chosenLabels.get(bit);
    if (contested.contains(bit) || chosen != null) {
      return contested.contains(bit) || Boolean.TRUE.equals(chosen);
    }
    Shape shape = source.block.shape();
    boolean isState = shape == Shape.REGISTER || shape == Shape.MACHINE;
    boolean isFarReaching = isState || shape == Shape.INPUT || shape == Shape.ENTRY;
    int loads = loadCounts.getOrDefault(bit, 0);
    return loads > MOST_WIRED_LOADS
        || (source.isDeclared
            && bit.level().sheet().isControl(bit.net())
            && !nets.scene().showsTimes())
        || (isCrowded
            && (isFarReaching || (source.isDeclared && (loads > 1 || shape == Shape.GROUP))))
        || (labelsFeedback && isState && source.isDeclared && feedback(source).contains(load));
  }

  /** The inputs of a register, and of all the logic before it. */
  private Set<Lead> feedback(Source register) {
    if (register.feedback != null) {
      return register.feedback;
    }
    Set<Lead> inputs = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Lead> pending = new ArrayDeque<>(register.block.leads());
    while (!pending.isEmpty()) {
      Lead lead = pending.remove();
      for (Bit bit : !lead.isSource() && inputs.add(lead) ? canonicalBits(lead) : List.<Bit>of()) {
        Tap tap = taps.get(bit);
        if (tap != null && !tap.source().block.items().getFirst().part().endsCones()) {
          pending.addAll(tap.source().block.leads());
        }
      }
    }
    register.feedback = inputs;
    return inputs;
  }

  /** Connects a pin that takes one run, and returns its tag. */
  private Tag attach(Run run, String pin, boolean isCritical) {
    Source source = run.source();
    if (run.isConstant()) {
      return new Tag(Tag.Kind.VALUE, Constants.text(run.value()), "");
    }
    if (source == null) {
      BusName name = nets.anyName(run.bits());
      return name == null ? Tag.NONE : label(Tag.Kind.OPEN, name, run.bits());
    }
    int[] positions =
        run.bits().stream()
            .mapToInt(bit -> Objects.requireNonNull(taps.get(bit)).position())
            .toArray();
    BusName tapped = source.name.pick(positions);
    String copies =
        tapped.indices().length == 0 && positions.length > 1 ? "×" + positions.length : "";
    if (run.isLabel() && !isCritical) {
      source.isLabelled = true;
      Tag label = label(Tag.Kind.LABEL, tapped, run.bits());
      return new Tag(label.kind(), label.text() + copies, label.net());
    }
    source.loads.add(pin);
    source.isCritical |=
        isCritical
            && source.lead.ends().stream()
                .anyMatch(
                    end ->
                        nets.scene().isCritical(end)
                            || end.item().part().isPort()
                            || end.item().part().inside() != null);
    boolean isWhole = Arrays.equals(positions, IntStream.range(0, source.lead.width()).toArray());
    return isWhole ? Tag.NONE : Tag.onWire(tapped.suffix() + copies);
  }

  private Tag label(Tag.Kind kind, BusName name, List<Bit> bits) {
    elements.addNet(nets.id(name), bits);
    return new Tag(kind, name.text(), nets.id(name));
  }

  private Pin pin(Lead lead, List<Wire> wires) {
    Source source = sources.get(lead);
    Tag tag = tags.getOrDefault(lead, Tag.NONE);
    if (source != null && !source.loads.isEmpty()) {
      elements.addNet(nets.id(source.name), lead.bits());
      wires.add(
          new Wire(
              nets.id(source.name),
              lead.width(),
              lead.id(),
              source.loads,
              source.isCritical ? List.of("critical") : List.of()));
    }
    if (source != null && !tags.containsKey(lead) && !nets.scene().showsOnlyPaths()) {
      tag = tagOf(source);
    }
    return new Pin(lead.id(), lead.label(), lead.role(), lead.inverted(), lead.width(), tag);
  }

  /** A name that the symbol or the pin already shows is not said again. */
  private Tag tagOf(Source source) {
    String name = source.name.text();
    Node.Texts texts = source.block.texts();
    boolean isShown =
        name.equals(texts.above())
            || name.equals(texts.inside())
            || name.equals(source.lead.label());
    if (source.loads.isEmpty()) {
      boolean isWorthNaming = !isShown && (source.isLabelled || source.isDeclared);
      return isWorthNaming
          ? label(
              source.isLabelled ? Tag.Kind.LABEL : Tag.Kind.OPEN, source.name, source.lead.bits())
          : Tag.NONE;
    }
    return !isShown && (source.isDeclared || source.isLabelled) ? Tag.onWire(name) : Tag.NONE;
  }
}
