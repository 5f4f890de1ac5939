package weft.analyst.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Bit;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;

/** What is shown. Commands change a copy, so a scene that has been handed out stays as it is. */
public final class Scene {
  private Level root;
  private boolean isFiltered;
  private final Set<Item> shown = new LinkedHashSet<>();
  private final Set<Item> added = new LinkedHashSet<>();
  private final Set<Level> boxes = new HashSet<>();
  private final Set<Level> dissolved = new HashSet<>();
  private final Set<Level> hidden = new HashSet<>();
  private final Set<Item> ungrouped = new HashSet<>();
  private final Map<Item, String> groups = new LinkedHashMap<>();
  private final Set<End> splitBits = new HashSet<>();
  private final Map<Bit, Boolean> labels = new LinkedHashMap<>();
  private final Set<End> criticalPins = new HashSet<>();
  private final Set<Item> pathSources = new HashSet<>();
  private boolean showsTimes;
  private boolean showsOnlyPaths;

  public Scene(Level root) {
    this.root = root;
  }

  Scene copy() {
    Scene copy = new Scene(root);
    copy.isFiltered = isFiltered;
    copy.showsTimes = showsTimes;
    copy.showsOnlyPaths = showsOnlyPaths;
    copy.shown.addAll(shown);
    copy.boxes.addAll(boxes);
    copy.dissolved.addAll(dissolved);
    copy.hidden.addAll(hidden);
    copy.ungrouped.addAll(ungrouped);
    copy.groups.putAll(groups);
    copy.splitBits.addAll(splitBits);
    copy.labels.putAll(labels);
    copy.criticalPins.addAll(criticalPins);
    copy.pathSources.addAll(pathSources);
    return copy;
  }

  /** The highest level that is drawn. */
  public Level root() {
    return root;
  }

  public boolean isFiltered() {
    return isFiltered;
  }

  public boolean showsTimes() {
    return showsTimes;
  }

  /** What a filtered scene holds. The instances around these are drawn as hollow boxes. */
  public Set<Item> shown() {
    return Collections.unmodifiableSet(shown);
  }

  /** What the last command added to a filtered scene. */
  public Set<Item> added() {
    return Collections.unmodifiableSet(added);
  }

  public boolean shows(Item item) {
    return !isFiltered || shown.contains(item);
  }

  /** Whether a level below the root is drawn, in a box or in place of its instance. */
  public boolean isOpen(@Nullable Level level) {
    return level != root && (boxes.contains(level) || (!isFiltered && dissolved.contains(level)));
  }

  public boolean isDissolved(@Nullable Level level) {
    return isOpen(level) && dissolved.contains(level);
  }

  public boolean isHidden(@Nullable Level level) {
    return hidden.contains(level);
  }

  public List<String> hiddenPaths() {
    return hidden.stream().map(Level::path).sorted().toList();
  }

  /** Whether a level is hidden or lies in one that is. */
  public boolean isInHidden(Level level) {
    return hidden.stream().anyMatch(level::isWithin);
  }

  public boolean isUngrouped(Item item) {
    return ungrouped.contains(item);
  }

  /** The name of the group that the user put an item in. */
  public @Nullable String groupOf(Item item) {
    return groups.get(item);
  }

  List<Item> membersOf(String group) {
    return groups.keySet().stream().filter(item -> group.equals(groups.get(item))).toList();
  }

  /** Whether a bit of a bus pin is drawn as a pin of its own. */
  public boolean isSplit(End end) {
    return !splitBits.isEmpty() && splitBits.contains(end);
  }

  /** The nets that the user wants as labels, or as wires. */
  public Map<Bit, Boolean> labels() {
    return Collections.unmodifiableMap(labels);
  }

  /** Until the user adds to them, timing paths are drawn with just the pins that they pass. */
  public boolean showsOnlyPaths() {
    return showsOnlyPaths;
  }

  public boolean showsPin(End end) {
    return !showsOnlyPaths || criticalPins.contains(end);
  }

  /** Whether the paths that are shown lead into an item and not out of it. */
  public boolean endsPath(Item item) {
    return !pathSources.contains(item) && item.part().endsCones();
  }

  public boolean isCritical(End end) {
    return criticalPins.contains(end);
  }

  void filter(Collection<Item> items) {
    isFiltered = true;
    shown.clear();
    boxes.clear();
    items.forEach(this::show);
    added.clear();
  }

  void show(Item item) {
    if (shown.add(item)) {
      added.add(item);
      showsOnlyPaths = false;
    }
    root = root.commonWith(item.level());
    for (Level level = item.level(); level != null && boxes.add(level); ) {
      level = level.parent();
    }
  }

  void open(Level level) {
    boxes.add(level);
    if (isFiltered) {
      level.items().forEach(this::show);
      added.clear();
    }
  }

  void close(Level level) {
    boxes.removeIf(box -> box.isWithin(level));
    dissolved.removeIf(box -> box.isWithin(level));
    if (isFiltered) {
      shown.removeIf(item -> item.level().isWithin(level));
      shown.add(Objects.requireNonNull(level.instance()));
    }
  }

  void dissolve(Level level) {
    dissolved.add(level);
  }

  void dissolveBoxes() {
    dissolved.addAll(boxes);
  }

  void undissolve() {
    dissolved.clear();
  }

  void toggleHidden(Level level) {
    if (!hidden.remove(level)) {
      if (isOpen(level)) {
        close(level);
      }
      hidden.add(level);
    }
  }

  void group(Item item, String name) {
    groups.put(item, name);
  }

  void ungroup(Item item) {
    if (groups.remove(item) == null) {
      ungrouped.add(item);
    }
  }

  void split(End end) {
    splitBits.add(end);
  }

  void label(Bit bit, boolean isLabel) {
    labels.put(bit, isLabel);
  }

  void showTimes(Collection<End> pinsOnPaths) {
    showsTimes = true;
    showsOnlyPaths = true;
    criticalPins.clear();
    criticalPins.addAll(pinsOnPaths);
    pathSources.clear();
    pinsOnPaths.stream()
        .filter(pin -> pin.contact().direction().drives())
        .forEach(pin -> pathSources.add(pin.item()));
  }
}
