package weft.analyst.scene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import weft.analyst.model.BadRequest;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;
import weft.base.Span;
import weft.canvas.Shape;

/** The commands that open, close and regroup what is shown. */
record Restructuring(Scene scene, List<Target> targets) {
  private List<Level> insides() {
    return Targets.insides(targets).stream().filter(level -> !scene.isInHidden(level)).toList();
  }

  void peek() {
    for (Level inside : insides()) {
      if (scene.isOpen(inside)) {
        scene.close(inside);
      } else {
        scene.open(inside);
      }
    }
  }

  /** A net stands for all that is on it. */
  void filter() {
    Set<Item> items = Targets.owners(targets);
    for (Target target : targets) {
      if (target instanceof Target.NetBits) {
        Targets.bits(target).forEach(bit -> bit.ends().forEach(end -> items.add(end.item())));
      }
    }
    scene.filter(items);
  }

  /** Takes apart what one name stands for: a group, or else an instance, a bus or a bus pin. */
  void dissolve(int depth, boolean isGroup) {
    if (isGroup) {
      Targets.owners(targets).forEach(scene::ungroup);
      return;
    }
    targets.forEach(target -> Targets.ends(target).forEach(scene::split));
    List<Level> levels = insides();
    for (int left = depth; left > 0 && !levels.isEmpty(); left--) {
      levels.forEach(scene.isFiltered() ? scene::open : scene::dissolve);
      levels =
          levels.stream()
              .flatMap(level -> level.children().stream())
              .filter(level -> !scene.isHidden(level))
              .toList();
    }
  }

  void flatten(boolean toGates) {
    List<Item> tables = new ArrayList<>(scene.shown());
    if (!scene.isFiltered()) {
      for (Level level : scene.root().andBelow()) {
        if (!scene.isInHidden(level) || level == scene.root()) {
          scene.dissolve(level);
          tables.addAll(toGates ? level.items() : List.of());
        }
      }
    }
    for (Item table : toGates ? tables : List.<Item>of()) {
      if (table.part().shape() == Shape.TABLE) {
        scene.open(Objects.requireNonNull(table.inside()));
      }
    }
    if (scene.isFiltered() || toGates) {
      scene.dissolveBoxes();
    }
  }

  void hide() {
    Targets.insides(targets).forEach(scene::toggleHidden);
  }

  void group(String name) {
    if (name.isBlank()) {
      throw new BadRequest("a group needs a name");
    }
    Targets.owners(targets).stream()
        .filter(item -> !item.part().isPort())
        .forEach(item -> scene.group(item, name));
  }

  /** A register's place in the source is its whole process, which so holds the logic before it. */
  void groupByProcess() {
    List<Item> items =
        scene.root().items().stream()
            .filter(item -> !item.part().isPort() && item.part().inside() == null)
            .toList();
    Set<Span> processes = new LinkedHashSet<>();
    for (Item item : items) {
      if (item.part().shape() == Shape.REGISTER && item.part().origin().span() != null) {
        processes.add(item.part().origin().span());
      }
    }
    for (Item item : items) {
      Span place = item.part().origin().span();
      for (Span process : processes) {
        if (place != null
            && place.file() == process.file()
            && process.start() <= place.start()
            && place.start() < process.end()) {
          scene.group(item, "process_" + process.line());
        }
      }
    }
  }

  void label(boolean isLabel) {
    targets.forEach(target -> Targets.bits(target).forEach(bit -> scene.label(bit, isLabel)));
  }
}
