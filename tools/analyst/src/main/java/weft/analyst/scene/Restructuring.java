package weft.analyst.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  /** The registers of each clocked process, with the logic before them that is written in it. */
  void groupByProcess() {
    Map<Span, List<Target>> processes = new LinkedHashMap<>();
    for (Item item : scene.root().items()) {
      Span start = item.part().origin().span();
      if (item.part().shape() == Shape.REGISTER && start != null) {
        processes.computeIfAbsent(start, _ -> new ArrayList<>()).add(item);
      }
    }
    List<Span> inOrder =
        processes.keySet().stream().sorted(Comparator.comparingInt(Span::start)).toList();
    for (Span start : inOrder) {
      List<Target> registers = Objects.requireNonNull(processes.get(start));
      Set<Item> members = new Tracer(_ -> false).cone(Targets.starts(registers, false), false);
      members.removeIf(
          item -> item.part().endsCones() || !isAfter(item.part().origin().span(), start));
      members.addAll(Targets.owners(registers));
      // Logic that two processes read is left with the last one that starts before it.
      members.forEach(item -> scene.group(item, "process_" + start.line()));
    }
  }

  private static boolean isAfter(@Nullable Span place, Span start) {
    return place != null && place.file() == start.file() && place.start() >= start.start();
  }

  void label(boolean isLabel) {
    targets.forEach(target -> Targets.bits(target).forEach(bit -> scene.label(bit, isLabel)));
  }
}
