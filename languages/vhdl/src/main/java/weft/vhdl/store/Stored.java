package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Activation;
import weft.elaborate.process.Place;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Shape;
import weft.elaborate.process.Storage;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Store.Role;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Holder;

/**
 * A signal, or a variable that lasts, that is not a record. Declarations see its start value, and
 * processes its nets. An array has no nets until all processes have shown whether it is a memory.
 */
final class Stored extends Root {
  /** A variable up to this size keeps its values while it is undecided, as loops may need them. */
  private static final int MAX_TRIAL_BITS = 4096;

  private final Store store;
  private final Origin origin;
  private final Layout layout;
  private final Role role;
  private final Holder start;
  private boolean hasContents;
  private @Nullable Usage usage;
  private @Nullable Storage storage;
  private int addressDimensions;

  Stored(Store store, Origin origin, Layout layout, Role role, @Nullable Datum given) {
    this.store = store;
    this.origin = origin;
    this.layout = layout;
    this.role = role;
    this.start = new Holder(given == null ? layout.initial() : given);
    this.hasContents = given != null;
  }

  /** Leaves open whether this array is a memory, until {@link #decide}. */
  void watch() {
    usage = new Usage((ArrayOf) layout, role == Role.VARIABLE);
  }

  void decide() {
    Usage seen = usage;
    usage = null;
    if (seen != null) {
      addressDimensions = seen.addressDimensions(hasContents);
      if (addressDimensions > 0) {
        storage().becomeMemory(seen.isWritten());
      }
    }
  }

  Layout layout() {
    return layout;
  }

  boolean isSignal() {
    return role != Role.VARIABLE;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    if (run.activation() == null) {
      return Variable.read(run, layout, start, steps);
    }
    Layout part = Step.follow(layout, steps);
    if (part.bits() == 0) {
      return part.initial();
    }
    if (usage != null) {
      usage.noteRead(steps);
    }
    if (isUndecided()) {
      return isTried() ? trial(run).read(run, steps) : anything(run, part);
    }
    return role == Role.VARIABLE
        ? run.historyOf(this).read(run, place(steps), steps)
        : Packing.unpack(part, run.state().read(place(steps)));
  }

  @Override
  void write(Run run, List<Step> steps, Datum value) {
    Activation activation = run.activation();
    if (activation == null) {
      Variable.write(start, steps, value);
      hasContents = true;
      return;
    }
    Layout part = Step.follow(layout, steps);
    if (part.bits() == 0) {
      return;
    }
    if (usage != null) {
      usage.noteWrite(steps, run.state().isClocked());
    }
    if (isUndecided()) {
      if (isTried()) {
        trial(run).write(run, steps, value);
      }
    } else if (role == Role.VARIABLE) {
      activation.write(place(steps), run.historyOf(this).pack(run, steps, value), false);
    } else {
      activation.write(place(steps), run.packing().pack(part, value), true);
    }
  }

  /** Once an access rules out a memory, the nets serve, unless a run has values in its trial. */
  private boolean isUndecided() {
    if (usage != null && usage.isRuledOut() && !isTried()) {
      usage = null;
    }
    if (usage != null) {
      store.noteUndecided();
    }
    return usage != null;
  }

  private boolean isTried() {
    return role == Role.VARIABLE && layout.bits() <= MAX_TRIAL_BITS;
  }

  private Variable trial(Run run) {
    return run.trialOf(
        this, () -> new Variable(layout, new Holder(anything(run, layout)), run.outermostFrame()));
  }

  private static Datum anything(Run run, Layout layout) {
    return Packing.unpack(layout, run.builder().wire(layout.width()));
  }

  private Place place(List<Step> steps) {
    return Step.place(storage(), layout, steps, addressDimensions);
  }

  /** The nets of a part at static indices, whatever a run assumes about them. */
  Signal wires(List<Step> steps) {
    // An array that holds a clock is no memory.
    usage = null;
    return store.newState(ProcessState.Mode.COMBINATIONAL).read(place(steps));
  }

  Storage storage() {
    if (storage == null) {
      int idle = role == Role.BIDIRECTIONAL ? Net.Z : Net.X;
      Storage.Behaviour behaviour = new Storage.Behaviour(true, Cell.Resolve.Wiring.TRISTATE, idle);
      storage = new Storage(store.builder(), origin, shape(), behaviour, store.diagnostics());
      if (role == Role.VARIABLE) {
        store.noteVariable(storage);
      }
      if ((role == Role.SIGNAL || role == Role.VARIABLE) && (hasContents || store.usesDefaults())) {
        Signal nets = new Packing(store.builder()).pack(layout, start.get());
        if (!nets.isAll(Net.X)) {
          store.newState(ProcessState.Mode.INITIAL).write(Place.of(storage), nets, false);
        }
      }
    }
    return storage;
  }

  /** The levels of an array above its words, which are vectors, integers or records. */
  static List<ArrayOf> dimensionsOf(Layout layout) {
    List<ArrayOf> levels = new ArrayList<>();
    for (Layout level = layout;
        level instanceof ArrayOf array && !array.isVector();
        level = array.element()) {
      levels.add(array);
    }
    return levels;
  }

  private Shape shape() {
    int count = addressDimensions > 0 ? addressDimensions : dimensionsOf(layout).size();
    List<Range> dimensions = new ArrayList<>();
    Layout word = layout;
    for (int i = 0; i < count; i++) {
      dimensions.add(rangeOf(((ArrayOf) word).bounds()));
      word = ((ArrayOf) word).element();
    }
    return new Shape(dimensions, Store.rangeOf(word));
  }

  static Range rangeOf(Bounds bounds) {
    return Range.of((int) bounds.left(), (int) bounds.right());
  }

  void seal() {
    if (storage != null) {
      storage.seal();
    }
  }
}
