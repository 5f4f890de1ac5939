package weft.analyst.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.BadRequest;
import weft.analyst.model.Cache;
import weft.analyst.model.Circuit;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;
import weft.analyst.timing.Paths;
import weft.base.Spelling;

/** Carries out the steps of one view. */
public final class Commands {
  /** The prefix of the id of a group that the user made. */
  public static final String GROUP = "g:";

  private static final int MOST_STEPS = 1000;

  private final Circuit circuit;
  private final Supplier<Paths> paths;
  private final Cache<Address, Scene> scenes = new Cache<>(64);

  /**
   * Where a command leads.
   *
   * @param selection null if it stays as it is
   * @param added how many objects the command brought into a filtered view
   */
  public record Outcome(Address address, @Nullable List<String> selection, int added) {}

  public Commands(Circuit circuit, Supplier<Paths> paths) {
    this.circuit = circuit;
    this.paths = paths;
  }

  /**
   * Repeats the steps that no earlier call has. Names that a later run has lost are passed over.
   */
  public Scene scene(Address address) {
    if (address.steps().size() > MOST_STEPS) {
      throw new BadRequest("a view may have at most " + MOST_STEPS + " steps");
    }
    int done = address.steps().size();
    while (done > 0 && scenes.get(address.after(done)) == null) {
      done--;
    }
    Scene scene =
        done == 0
            ? new Scene(level(address.level()))
            : Objects.requireNonNull(scenes.get(address.after(done)));
    for (Step step : address.steps().subList(done, address.steps().size())) {
      scene = scene.copy();
      apply(step, scene);
    }
    scenes.put(address, scene);
    return scene;
  }

  public Level level(String path) {
    Level level = circuit.level(path);
    if (level == null) {
      List<String> known = circuit.top().andBelow().stream().map(Level::path).toList();
      throw new BadRequest("there is no level '" + path + "'", Spelling.suggestion(path, known));
    }
    return level;
  }

  public Outcome run(Address from, Step step) {
    Scene scene = scene(from);
    List<Target> targets = targets(step.objects(), scene);
    if (!step.objects().isEmpty() && targets.isEmpty()) {
      throw new BadRequest("the selection is not in this view");
    }
    return switch (step.verb()) {
      case PUSH -> new Outcome(from.at(pushed(targets, scene)), List.of(), 0);
      case POP ->
          scene.root().instance() == null
              ? new Outcome(from, null, 0)
              : context(from, List.of(scene.root().instance()));
      case UNFILTER -> new Outcome(from.at(scene.root()), null, 0);
      case CONTEXT -> context(from, targets);
      case GO_TO_DRIVER -> context(from, List.copyOf(new Tracing(scene, targets, true).drivers()));
      default -> {
        Scene next = scene.copy();
        Set<Item> selected = apply(step, next);
        scenes.put(from.plus(step), next);
        yield new Outcome(
            from.plus(step), selected == null ? null : ids(selected), next.added().size());
      }
    };
  }

  /** The cells that Expand would add, of which the user may choose one. */
  public List<String> neighbours(Address at, Step step) {
    Scene scene = scene(at);
    return ids(new Tracing(scene, targets(step.objects(), scene), step.across()).nearest());
  }

  public List<Target> targets(List<String> names, Scene scene) {
    List<Target> targets = new ArrayList<>();
    for (String name : names) {
      targets.addAll(
          name.startsWith(GROUP)
              ? scene.membersOf(name.substring(GROUP.length()))
              : circuit.find(name));
    }
    return targets;
  }

  private static List<String> ids(Collection<? extends Target> targets) {
    return targets.stream().map(Target::id).distinct().toList();
  }

  private static Level pushed(List<Target> targets, Scene scene) {
    List<Level> insides = Targets.insides(targets);
    if (insides.isEmpty() || scene.isHidden(insides.getFirst())) {
      throw new BadRequest(
          insides.isEmpty() ? "the selection has no inside to show" : "the instance is hidden");
    }
    return insides.getFirst();
  }

  private static Outcome context(Address from, List<? extends Target> targets) {
    if (targets.isEmpty()) {
      throw new BadRequest("nothing drives the selection");
    }
    return new Outcome(from.at(targets.getFirst().level()), ids(targets), 0);
  }

  /** Returns what the command selects, if it does. */
  private @Nullable Set<Item> apply(Step step, Scene scene) {
    List<Target> targets = targets(step.objects(), scene);
    Tracing tracing = new Tracing(scene, targets, step.across());
    Restructuring structure = new Restructuring(scene, targets);
    switch (step.verb()) {
      case NET_DRIVER -> {
        return tracing.addDrivers();
      }
      case NET_INSTANCES -> {
        return tracing.addInstances();
      }
      case EXPAND -> tracing.expand(step.value());
      case EXPAND_TO_REGISTERS -> tracing.expandToRegisters();
      case EXPAND_INWARDS -> tracing.expandInwards();
      case EXPAND_PATHS -> tracing.expandPaths();
      case ISOLATE -> tracing.isolate();
      case PEEK -> structure.peek();
      case FILTER -> structure.filter();
      case DISSOLVE -> step.objects().forEach(name -> dissolve(name, step, scene));
      case FLATTEN -> structure.flatten(step.value().equals("gates"));
      case UNFLATTEN -> scene.undissolve();
      case HIDE -> structure.hide();
      case GROUP -> structure.group(step.value());
      case GROUP_BY_PROCESS -> structure.groupByProcess();
      case LABEL, WIRE -> structure.label(step.verb() == Verb.LABEL);
      case CRITICAL_PATH -> showPaths(paths.get().nearWorst(step.number(0)), scene);
      case PATH -> showPaths(paths.get().pinsBetween(step.objects()), scene);
      case PUSH, POP, UNFILTER, CONTEXT, GO_TO_DRIVER ->
          throw new BadRequest("'" + step.command() + "' leads to another level, and is no step");
    }
    return null;
  }

  private void dissolve(String name, Step step, Scene scene) {
    List<Target> targets = targets(List.of(name), scene);
    boolean isGroup =
        name.startsWith(GROUP) || (targets.size() > 1 && targets.getFirst() instanceof Item);
    new Restructuring(scene, targets).dissolve((int) step.number(1), isGroup);
  }

  private static void showPaths(List<End> pins, Scene scene) {
    scene.filter(pins.stream().map(End::item).toList());
    scene.showTimes(pins);
  }
}
