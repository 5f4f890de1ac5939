package weft.analyst.draw;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import weft.analyst.model.Circuit;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.model.Target;
import weft.analyst.scene.Scene;
import weft.canvas.Diagram;
import weft.canvas.Node;
import weft.canvas.Shape;
import weft.netlist.Net;

/** The diagram of a scene, before its layout. */
public final class Sketch {
  private final Circuit circuit;
  private final Scene scene;
  private final Function<Item, Decoration> decorations;
  private final Contents contents;
  private final Elements elements = new Elements();

  public Sketch(Circuit circuit, Scene scene, Function<Item, Decoration> decorations) {
    this.circuit = circuit;
    this.scene = scene;
    this.decorations = decorations;
    contents = new Contents(scene);
  }

  /** Complete once the diagram is made. */
  public Elements elements() {
    return elements;
  }

  public Diagram diagram() {
    return diagram(scene.root());
  }

  /** The items of a level and of all that is dissolved in it, without the ports of open boxes. */
  private List<Item> itemsIn(Level region) {
    List<Item> found = new ArrayList<>();
    Deque<Level> pending = new ArrayDeque<>(List.of(region));
    while (!pending.isEmpty()) {
      for (Item item : contents.in(pending.remove())) {
        Level inside = item.inside();
        if (inside != null && scene.isDissolved(inside)) {
          pending.add(inside);
        } else if (!item.part().isPort() || item.level() == scene.root()) {
          found.add(item);
        }
      }
    }
    return found;
  }

  /** The number of symbols after grouping, reckoned without wiring them. */
  public int size() {
    int size = 0;
    Deque<Level> regions = new ArrayDeque<>(List.of(scene.root()));
    while (!regions.isEmpty()) {
      Set<Object> symbols = new HashSet<>();
      for (Item item : itemsIn(regions.remove())) {
        symbols.add(Grouping.roughKey(scene, item));
        Level inside = item.inside();
        if (inside != null && scene.isOpen(inside)) {
          regions.add(inside);
        }
      }
      size += symbols.size();
    }
    return size;
  }

  private Diagram diagram(Level region) {
    Nets nets = new Nets(circuit, scene, region);
    List<Block> blocks = new ArrayList<>(edges(region));
    itemsIn(region).forEach(item -> blocks.add(block(item, region)));
    List<Block> grouped = new Grouping(scene, nets).apply(blocks);
    grouped.forEach(elements::add);
    return new Connections(nets, elements).wire(grouped);
  }

  private Block block(Item item, Level region) {
    Part part = item.part();
    Decoration decoration = decorations.apply(item);
    Level box = scene.isOpen(item.inside()) ? item.inside() : null;
    List<Lead> leads = new ArrayList<>();
    for (int pin = 0; pin < part.pins().size(); pin++) {
      pinsOf(item, pin, box != null).forEach(bits -> leads.add(Lead.of(bits, region)));
    }
    List<String> marks = new ArrayList<>(decoration.marks());
    List<String> notes = new ArrayList<>(List.of(decoration.note()));
    if (scene.isHidden(item.inside())) {
      marks.add("hidden");
      notes.add("H");
    }
    if (scene.added().contains(item)) {
      marks.add("new");
      notes.add("new");
    }
    notes.remove("");
    boolean isNamed =
        !part.isPort()
            && (part.cell() == null ? part.inside() != null : !part.cell().isCombinational());
    String prefix = scene.showsOnlyPaths() ? "" : item.level().prefixFrom(region);
    String name = isNamed ? prefix + part.name() : "";
    String caption = box == null ? name : name + " : " + part.type();
    Node.Texts texts = new Node.Texts(caption, decoration.legend(), String.join(" · ", notes));
    return new Block(
        item.id(),
        box == null ? decoration.shape() : Shape.INSTANCE,
        texts,
        leads,
        marks,
        List.of(item),
        box == null ? null : diagram(box));
  }

  /** A pin as it is drawn: in runs of bits, the highest first, and each split bit by itself. */
  private List<Target.PinBits> pinsOf(Item item, int pin, boolean isBox) {
    Contact contact = item.part().pins().get(pin);
    boolean isBlock = item.part().shape() == Shape.PRIMITIVE || item.part().shape() == Shape.MEMORY;
    if (isBlock && contact.direction().reads() && contact.nets().all(Net::isUnknown)) {
      return List.of();
    }
    List<Target.PinBits> pins = new ArrayList<>();
    IntList run = new IntArrayList();
    IntStream shown =
        IntStream.range(0, contact.width()).filter(bit -> scene.showsPin(new End(item, pin, bit)));
    for (int bit : isBox ? contents.bitsAtBorder(item, pin) : shown.toArray()) {
      boolean isSplit = scene.isSplit(new End(item, pin, bit));
      if (isSplit) {
        flush(item, pin, run, pins);
      }
      run.add(bit);
      if (isSplit) {
        flush(item, pin, run, pins);
      }
    }
    flush(item, pin, run, pins);
    return pins.reversed();
  }

  private static void flush(Item item, int pin, IntList run, List<Target.PinBits> pins) {
    if (!run.isEmpty()) {
      pins.add(new Target.PinBits(item, pin, run.toIntArray()));
      run.clear();
    }
  }

  /** The inner ends of the pins of the box around a region. */
  private List<Block> edges(Level region) {
    Item instance = region == scene.root() ? null : region.instance();
    List<Block> edges = new ArrayList<>();
    for (int pin = 0; instance != null && pin < instance.part().pins().size(); pin++) {
      for (Target.PinBits outer : pinsOf(instance, pin, true)) {
        Lead inner = Lead.of(new Target.PinBits(region.item(pin), 0, outer.bits()), region);
        Node.Texts texts = Node.Texts.inside(inner.name().text());
        edges.add(
            new Block(
                outer.id(),
                inner.isSource() ? Shape.ENTRY : Shape.EXIT,
                texts,
                List.of(inner),
                List.of(),
                List.of(region.item(pin)),
                null));
      }
    }
    return edges;
  }
}
