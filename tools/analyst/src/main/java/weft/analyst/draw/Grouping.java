package weft.analyst.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weft.analyst.model.Bit;
import weft.analyst.model.BusName;
import weft.analyst.model.End;
import weft.analyst.model.Indices;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.scene.Commands;
import weft.analyst.scene.Scene;
import weft.canvas.Node;
import weft.canvas.Pin;
import weft.canvas.Shape;

/** Folds like-named symbols, and those that the user has grouped, into one each. */
record Grouping(Scene scene, Nets nets) {
  /** What the members of a group such as {@code q[7:0]} have in common. */
  private record Likeness(
      Level level, String before, String after, String type, List<String> pins) {}

  List<Block> apply(List<Block> blocks) {
    Map<Object, List<Block>> groups = new LinkedHashMap<>();
    blocks.forEach(
        block -> groups.computeIfAbsent(keyOf(block), _ -> new ArrayList<>()).add(block));
    Map<Bit, Set<Object>> readers = new HashMap<>();
    if (groups.keySet().stream().anyMatch(String.class::isInstance)) {
      groups.forEach(
          (key, members) ->
              bitsRead(members)
                  .forEach(bit -> readers.computeIfAbsent(bit, _ -> new HashSet<>()).add(key)));
    }
    List<Block> folded = new ArrayList<>();
    groups.forEach(
        (key, members) -> {
          if (key instanceof String name) {
            folded.add(
                named(
                    name,
                    members,
                    bit -> !Set.of(key).containsAll(readers.getOrDefault(bit, Set.of()))));
          } else {
            folded.add(
                key instanceof Likeness likeness && members.size() > 1
                    ? alike(likeness, members)
                    : members.getFirst());
          }
        });
    return folded;
  }

  /** Equal for items that will be one symbol, unless their pins turn out to differ. */
  static Object roughKey(Scene scene, Item item) {
    Part part = item.part();
    if (part.isPort() || scene.isOpen(item.inside())) {
      return item;
    }
    String chosen = scene.groupOf(item);
    if (chosen != null) {
      return chosen;
    }
    Indices.Split split = Indices.split(part.name());
    if (split == null
        || split.indices().length > 1
        || scene.isUngrouped(item)
        || scene.showsTimes()
        || scene.isHidden(item.inside())) {
      return item;
    }
    return new Likeness(item.level(), split.before(), split.after(), part.type(), List.of());
  }

  private Object keyOf(Block block) {
    Object key = roughKey(scene, block.items().getFirst());
    if (key instanceof Likeness(Level level, String before, String after, String type, _)) {
      List<String> pins =
          block.leads().stream()
              .map(lead -> lead.label() + lead.role() + lead.inverted() + lead.width())
              .toList();
      return new Likeness(level, before, after, type, pins);
    }
    // An entry or exit that is split has several symbols for one port.
    return key instanceof Item item ? List.of(item, block.id()) : key;
  }

  private static int indexOf(Block block) {
    return Objects.requireNonNull(Indices.split(block.items().getFirst().part().name()))
        .indices()[0];
  }

  private Block alike(Likeness likeness, List<Block> unsorted) {
    List<Block> members =
        unsorted.stream().sorted(Comparator.comparingInt(Grouping::indexOf)).toList();
    String local =
        likeness.before()
            + Indices.text(members.stream().mapToInt(Grouping::indexOf).toArray())
            + likeness.after();
    String path = likeness.level().qualify(local);
    String shown = likeness.level().prefixFrom(nets.region()) + local;
    Block first = members.getFirst();
    List<Lead> leads = new ArrayList<>();
    for (int position = 0; position < first.leads().size(); position++) {
      int column = position;
      leads.add(
          joined(members.stream().map(member -> member.leads().get(column)).toList(), path, shown));
    }
    Node.Texts texts = new Node.Texts(shown, first.texts().inside(), "×" + members.size());
    return new Block(
        "i:" + path, first.shape(), texts, leads, marksOf(members), itemsOf(members), null);
  }

  /** A pin that all members have on the same nets stays as narrow as it is. */
  private Lead joined(List<Lead> leads, String path, String shown) {
    Lead first = leads.getFirst();
    boolean isShared = !first.isSource() && leads.stream().allMatch(lead -> sameNets(lead, first));
    List<End> ends =
        isShared ? first.ends() : leads.stream().flatMap(lead -> lead.ends().stream()).toList();
    String pin = first.id().substring(("t:" + first.ends().getFirst().item().path()).length());
    BusName name = new BusName(shown + pin, IntStream.range(0, ends.size()).toArray());
    return new Lead("t:" + path + pin, first.label(), first.role(), first.inverted(), name, ends);
  }

  private boolean sameNets(Lead a, Lead b) {
    return a.bits().stream()
        .map(nets::canonical)
        .toList()
        .equals(b.bits().stream().map(nets::canonical).toList());
  }

  private List<Bit> bitsRead(List<Block> blocks) {
    return blocks.stream()
        .flatMap(block -> block.leads().stream())
        .filter(lead -> !lead.isSource())
        .flatMap(lead -> lead.bits().stream())
        .map(nets::canonical)
        .toList();
  }

  /** A box with a pin for each bus that comes from outside, and for each that is read there. */
  private Block named(String name, List<Block> members, Predicate<Bit> isReadOutside) {
    List<Lead> all = members.stream().flatMap(member -> member.leads().stream()).toList();
    Set<Bit> taken =
        all.stream()
            .filter(Lead::isSource)
            .flatMap(lead -> lead.bits().stream())
            .map(nets::canonical)
            .collect(Collectors.toCollection(HashSet::new));
    Map<Object, List<End>> inputs = new LinkedHashMap<>();
    List<Lead> outputs = new ArrayList<>();
    for (Lead lead : all) {
      if (lead.isSource() && lead.bits().stream().map(nets::canonical).anyMatch(isReadOutside)) {
        outputs.add(
            new Lead(
                lead.id(), labelOf(lead.ends()), Pin.Role.OUTPUT, false, lead.name(), lead.ends()));
      }
      for (End end : lead.isSource() ? List.<End>of() : lead.ends()) {
        Bit bit = nets.canonical(end.bit());
        End source = Nets.sourceOf(bit);
        if (!bit.isConstant() && taken.add(bit)) {
          inputs
              .computeIfAbsent(
                  source == null ? bit : List.of(source.item(), source.pin()),
                  _ -> new ArrayList<>())
              .add(end);
        }
      }
    }
    List<Lead> leads = new ArrayList<>();
    inputs.values().forEach(ends -> leads.add(input(name + "." + leads.size(), ends)));
    leads.addAll(outputs);
    Node.Texts texts = new Node.Texts(name, members.size() + " objects", "");
    return new Block(
        Commands.GROUP + name, Shape.GROUP, texts, leads, marksOf(members), itemsOf(members), null);
  }

  private Lead input(String name, List<End> unsorted) {
    List<End> ends =
        unsorted.stream()
            .sorted(Comparator.comparingInt(end -> nets.canonical(end.bit()).net()))
            .toList();
    BusName own = new BusName(name, IntStream.range(0, ends.size()).toArray());
    return new Lead(Commands.GROUP + name, labelOf(ends), Pin.Role.INPUT, false, own, ends);
  }

  private String labelOf(List<End> ends) {
    BusName name = nets.declaredName(ends.stream().map(End::bit).toList());
    return name == null ? "" : name.text();
  }

  private static List<String> marksOf(List<Block> members) {
    return Stream.concat(
            members.stream().flatMap(member -> member.marks().stream()), Stream.of(Node.STACK))
        .distinct()
        .toList();
  }

  private static List<Item> itemsOf(List<Block> members) {
    return members.stream().flatMap(member -> member.items().stream()).toList();
  }
}
