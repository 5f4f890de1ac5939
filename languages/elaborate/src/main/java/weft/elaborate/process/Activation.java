package weft.elaborate.process;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Signal;

/** One run of an {@link EdgeTestingProcess}: at one clock edge, or between edges. */
public final class Activation {
  private record Assignment(@Nullable Span span, Place place, boolean isDeferred) {}

  private final ProcessState state;
  private final @Nullable Clock edge;
  private final Set<Clock> tested = new LinkedHashSet<>();
  private final Object2IntLinkedOpenHashMap<Assignment> assignments =
      new Object2IntLinkedOpenHashMap<>();

  /** A run at an edge, or with none, against a new state. */
  public Activation(ProcessState state, @Nullable Clock edge) {
    this.state = state;
    this.edge = edge;
    if (edge != null) {
      state.assume(net -> net == edge.net() ? Net.of(edge.rising()) : net);
    }
  }

  public ProcessState state() {
    return state;
  }

  /** Whether this is the run for an edge. Asking between edges is what makes such a run. */
  public boolean isAt(Clock wanted) {
    tested.add(wanted);
    state.outline().testedEdge(wanted);
    return wanted.equals(edge);
  }

  /** Whether this is the run for either edge of a net. */
  public boolean hasEvent(int net) {
    boolean rises = isAt(new Clock(net, true));
    boolean falls = isAt(new Clock(net, false));
    return rises || falls;
  }

  /** The edges that the code has asked about so far. */
  public Set<Clock> tested() {
    return tested;
  }

  /** Assigns to a net or variable of the module, from the builder's current place in the source. */
  public void write(Place place, Signal value, boolean isDeferred) {
    assignments.addTo(new Assignment(state.builder().currentOrigin().span(), place, isDeferred), 1);
    state.write(place, value, isDeferred);
  }

  boolean assignsSignals() {
    return assignments.keySet().stream().anyMatch(Assignment::isDeferred);
  }

  /** The bits of deferred or of immediate assignments that another run does not reach. */
  Map<Storage, BitSet> assignedBeyond(Activation other, boolean isDeferred) {
    Map<Storage, BitSet> bits = new LinkedHashMap<>();
    for (var entry : assignments.object2IntEntrySet()) {
      Assignment assignment = entry.getKey();
      if (assignment.isDeferred() == isDeferred
          && entry.getIntValue() > other.assignments.getInt(assignment)
          && assignment.place().root() instanceof Storage storage) {
        BitSet marked = bits.computeIfAbsent(storage, _ -> new BitSet());
        if (!storage.isMemory()) {
          mark(assignment.place(), marked);
        }
      }
    }
    return bits;
  }

  private static void mark(Place place, BitSet bits) {
    int offset = 0;
    int width = place.root().width();
    for (Selection selection : place.path()) {
      if (!selection.isFixedWithin(width)) {
        break;
      }
      offset += (int) selection.offset();
      width = selection.width();
    }
    bits.set(offset, offset + width);
  }
}
