package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.elaborate.process.Driver;
import weft.elaborate.process.ProcessState;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.value.Datum;

/** The signals, ports and lasting variables of one module. */
public final class Store {
  /** What an object is. */
  public enum Role {
    /** A signal, or a port that the module drives. */
    SIGNAL,
    VARIABLE,
    INPUT,
    /** An {@code inout} port. */
    BIDIRECTIONAL
  }

  private final Builder builder;
  private final Diagnostics diagnostics;
  private final List<Stored> objects = new ArrayList<>();
  private int undecidedAccesses;

  public Store(Builder builder, Diagnostics diagnostics) {
    this.builder = builder;
    this.diagnostics = diagnostics;
  }

  public Builder builder() {
    return builder;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  ProcessState newState(ProcessState.Mode mode) {
    return new ProcessState(builder, mode, diagnostics);
  }

  /**
   * Declares an object of a constrained subtype.
   *
   * @param start null for the subtype's default
   * @param mayBeMemory false for a port, and for a vector that stands for a number or a bus
   */
  public Reference declare(
      Origin origin, Layout layout, Role role, @Nullable Datum start, boolean mayBeMemory) {
    return new Reference(root(origin, layout, role, start, mayBeMemory), layout);
  }

  private Root root(
      Origin origin, Layout layout, Role role, @Nullable Datum start, boolean mayBeMemory) {
    if (layout instanceof RecordOf record) {
      List<Root> fields = new ArrayList<>();
      for (int i = 0; i < record.fields().size(); i++) {
        Layout field = record.fields().get(i);
        fields.add(
            root(
                origin.withName(origin.name() + "." + record.names().get(i)),
                field,
                role,
                start == null ? null : ((Datum.Fields) start).values().get(i),
                mayBeMemory && !(field instanceof ArrayOf array && array.isVector())));
      }
      return new Split(fields);
    }
    if (!layout.fitsOnNets()) {
      return new Lasting(layout, start == null ? layout.initial() : start, role != Role.VARIABLE);
    }
    Stored object = new Stored(this, origin, layout, role, start);
    if (mayBeMemory && layout instanceof ArrayOf array && array.bounds().length() > 1) {
      object.watch();
    }
    objects.add(object);
    return object;
  }

  /** Gives the module a port for an object that was declared with the role for its direction. */
  public void addPort(Origin origin, Direction direction, Reference object) {
    Layout layout = object.layout();
    Signal value =
        direction.reads()
            ? builder.add(new Cell.Input(origin.name(), layout.width()), origin)
            : Signal.EMPTY;
    List<Signal> drive = new ArrayList<>();
    int offset = 0;
    for (Stored leaf : leavesOf(object.root()).reversed()) {
      int width = leaf.layout().width();
      switch (direction) {
        case INPUT ->
            leaf.storage().add(Driver.continuous(origin.span(), 0, value.slice(offset, width), false));
        case OUTPUT -> drive.add(leaf.storage().read(0, width));
        case INOUT -> drive.add(leaf.storage().attachToPort(0, value.slice(offset, width)));
      }
      offset += width;
    }
    boolean signed = layout instanceof Layout.Scalar scalar && scalar.isSigned();
    builder.port(new Port(origin, direction, rangeOf(layout), signed, value, Signal.concat(drive)));
  }

  private static List<Stored> leavesOf(Root root) {
    List<Stored> leaves = new ArrayList<>();
    if (root instanceof Split split) {
      split.fields().forEach(field -> leaves.addAll(leavesOf(field)));
    } else if (root instanceof Stored leaf && leaf.layout().bits() > 0) {
      leaves.add(leaf);
    }
    return leaves;
  }

  /** How the nets of a value are numbered: as the indices of a vector, or else down to 0. */
  public static Range rangeOf(Layout layout) {
    return layout instanceof ArrayOf array && array.isVector()
        ? Stored.rangeOf(array.bounds())
        : Range.ofWidth(layout.width());
  }

  void noteUndecided() {
    undecidedAccesses++;
  }

  /** Grows whenever code uses an array that may yet be a memory; such code must run again. */
  public int undecidedAccesses() {
    return undecidedAccesses;
  }

  /** Decides which arrays are memories, once all code has run. */
  public void decideMemories() {
    objects.forEach(Stored::decide);
  }

  public void seal() {
    objects.forEach(Stored::seal);
  }
}
