package weft.analyst.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import weft.analyst.model.Bit;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;

/** The commands that follow nets. Each leaves a filtered scene. */
record Tracing(Scene scene, List<Target> targets, boolean across) {
  /** Crosses the borders that are drawn open or, across the hierarchy, all that are not hidden. */
  private Tracer nearby() {
    return new Tracer(level -> across ? mayEnter(level) : scene.isOpen(level));
  }

  /** A look-up table is a cell like any other until the user opens it. */
  private boolean mayEnter(Level level) {
    return !scene.isHidden(level)
        && (!level.isGates() || level == scene.root() || scene.isOpen(level));
  }

  /** Also looks through closed instances, which {@link #visible} then stands in for. */
  private Tracer throughInstances() {
    return new Tracer(level -> mayEnter(level) && (across || level != scene.root()));
  }

  private Item visible(Item item) {
    Item outermost = item;
    for (Level level = item.level();
        !across && level != null && level != scene.root();
        level = level.parent()) {
      if (!scene.isOpen(level) && level.instance() != null) {
        outermost = level.instance();
      }
    }
    return outermost;
  }

  private void add(Collection<Item> found) {
    List<Item> items = found.stream().map(this::visible).toList();
    Set<Item> owners = Targets.owners(targets);
    if (!scene.isFiltered()) {
      scene.filter(owners);
    }
    owners.forEach(scene::show);
    items.forEach(scene::show);
  }

  List<Item> nearest() {
    List<Item> found = new ArrayList<>();
    for (boolean forward : List.of(false, true)) {
      nearby()
          .ends(Targets.starts(targets, forward), forward)
          .forEach(end -> found.add(end.item()));
    }
    return found;
  }

  /** Expands to the nearest cells, or to just the one of them with an id. */
  void expand(String only) {
    add(nearest().stream().filter(item -> only.isEmpty() || item.id().equals(only)).toList());
  }

  void expandToRegisters() {
    add(cones());
  }

  private Set<Item> cones() {
    Set<Item> found = throughInstances().cone(Targets.starts(targets, false), false);
    found.addAll(throughInstances().cone(Targets.starts(targets, true), true));
    return found;
  }

  void expandInwards() {
    List<Item> found = new ArrayList<>();
    for (Target target : targets) {
      for (End outer : target instanceof Target.PinBits ? Targets.ends(target) : List.<End>of()) {
        End inner =
            outer.item().part().isPort() || scene.isHidden(outer.item().inside())
                ? null
                : outer.across();
        if (inner != null) {
          found.add(inner.item());
          Tracer inside =
              new Tracer(level -> across && level != inner.item().level() && mayEnter(level));
          inside
              .ends(List.of(inner.bit()), outer.contact().direction().reads())
              .forEach(end -> found.add(end.item()));
        }
      }
    }
    add(List.of());
    found.forEach(scene::show);
  }

  /** What lies after one of the targets and before another. */
  void expandPaths() {
    Map<Item, BitSet> after = conesOfEach(true);
    Map<Item, BitSet> before = conesOfEach(false);
    List<Item> between = new ArrayList<>();
    after.forEach(
        (item, sources) -> {
          BitSet sinks = before.get(item);
          boolean isOwnLoop = sources.equals(sinks) && sources.cardinality() == 1;
          if (sinks != null && !isOwnLoop && !item.part().endsCones()) {
            between.add(item);
          }
        });
    add(between);
  }

  private Map<Item, BitSet> conesOfEach(boolean forward) {
    Map<Item, BitSet> reachedFrom = new LinkedHashMap<>();
    for (int index = 0; index < targets.size(); index++) {
      for (Item item :
          throughInstances().cone(Targets.starts(List.of(targets.get(index)), forward), forward)) {
        reachedFrom.computeIfAbsent(item, _ -> new BitSet()).set(index);
      }
    }
    return reachedFrom;
  }

  void isolate() {
    Set<Item> kept = Targets.owners(targets);
    Tracing onLevel = new Tracing(scene, targets, false);
    onLevel.cones().forEach(item -> kept.add(onLevel.visible(item)));
    kept.removeIf(item -> !scene.shows(item));
    scene.filter(kept);
  }

  /** The drivers of the targets' nets; an item stands for the nets that it reads. */
  Set<Item> drivers() {
    List<Bit> nets = new ArrayList<>();
    for (Target target : targets) {
      nets.addAll(
          target instanceof Item ? Targets.starts(List.of(target), false) : Targets.bits(target));
    }
    return itemsAt(nearby().ends(nets, false));
  }

  Set<Item> addDrivers() {
    return select(drivers());
  }

  Set<Item> addInstances() {
    List<Bit> nets = targets.stream().flatMap(target -> Targets.bits(target).stream()).toList();
    Set<Bit> whole = nearby().everywhere(nets);
    Set<Item> found = itemsAt(nearby().ends(whole, false));
    found.addAll(itemsAt(nearby().ends(whole, true)));
    return select(found);
  }

  /** A whole level that already shows the items stays whole. */
  private Set<Item> select(Set<Item> items) {
    if (scene.isFiltered()
        || !items.stream()
            .allMatch(item -> item.level() == scene.root() || scene.isOpen(item.level()))) {
      add(items);
    }
    return items;
  }

  private static Set<Item> itemsAt(List<End> ends) {
    return ends.stream().map(End::item).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
