package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * What a netlist with {@link Attributes#KEEPS_SOURCE} remembers of the processes that made it.
 *
 * <p>Registers and latches carry the attributes below. Each clock and reset of a process is a
 * {@link NamedSignal} of one bit at the place of its edge or test, so that flattening follows its
 * net like any other.
 */
public final class SourceMarks {
  /** On registers and latches: the variable's name, at its first assignment in the process. */
  public static final String VARIABLE = Attribute.PRIVATE + "variable";

  /** On registers and controls: a number for the process, unique in its module, at the process. */
  public static final String PROCESS = Attribute.PRIVATE + "process";

  /** On a control, its number in its module; on a register, once for each reset that it obeys. */
  public static final String CONTROL = Attribute.PRIVATE + "control";

  /** On a control: the name of its {@link Role}. */
  public static final String ROLE = Attribute.PRIVATE + "role";

  /** On a control that acts at a falling edge or a low level. */
  public static final String LOW = Attribute.PRIVATE + "low";

  /** On an asynchronous reset that is tested for the level which its listed edge leaves. */
  public static final String CONTRADICTED = Attribute.PRIVATE + "contradicted";

  /** On the registers of an array that is written at an index that varies. */
  public static final String ADDRESSED = Attribute.PRIVATE + "addressed";

  /** On a latch that its process is declared to make. */
  public static final String MEANT = Attribute.PRIVATE + "meant";

  /** What a control does in its process. */
  public enum Role {
    CLOCK,
    ASYNCHRONOUS_RESET,
    SYNCHRONOUS_RESET
  }

  private record Key(Role role, int net, @Nullable Span place) {}

  private final Builder builder;
  private final Span process;
  private final Attribute processMark;
  private final Map<Key, Attribute> controls = new HashMap<>();
  private final Map<Storage, Set<Attribute>> resets = new HashMap<>();

  private SourceMarks(Builder builder, Span process) {
    this.builder = builder;
    this.process = process;
    processMark = new Attribute(PROCESS, newNumber(), process);
  }

  /** The marks of one clocked process; null unless the builder keeps the source. */
  static @Nullable SourceMarks of(Builder builder, Span process) {
    return builder.keepsSource() ? new SourceMarks(builder, process) : null;
  }

  /** A spare wire is a number that nothing else in the module has. */
  private Value newNumber() {
    return Value.of(builder.wire(1).only());
  }

  /** The name of a wire among some nets and variables; empty if it is none of theirs. */
  static String nameOf(int net, Collection<Storage> candidates) {
    for (Storage storage : candidates) {
      String name = storage.nameOfWire(net);
      if (name != null) {
        return name;
      }
    }
    return "";
  }

  void addClock(Clock edge, @Nullable Span place, String name) {
    control(new Key(Role.CLOCK, edge.net(), place), edge, place, name, false);
  }

  /** Adds a reset that the process lists among its edges. */
  void addListedReset(
      Clock edge, Span place, String name, Collection<Storage> loaded, boolean isContradicted) {
    Key key = new Key(Role.ASYNCHRONOUS_RESET, edge.net(), null);
    obey(control(key, edge, place, name, isContradicted), loaded);
  }

  /** Adds one reset for each signal in the condition of a branch. */
  void addResets(Role role, Outline.Test test, Outline.Branch branch, Collection<Storage> loaded) {
    Set<Clock> levels = new LinkedHashSet<>();
    addLevels(test.condition, branch == test.first, levels, new IntOpenHashSet());
    for (Clock level : levels) {
      Key key = new Key(role, level.net(), null);
      obey(control(key, level, test.span, nameInTest(level.net(), test), false), loaded);
    }
  }

  /** Adds the outermost tests of a clocked run whose first branches load only constants. */
  void addSynchronousResets(Outline clocked, Set<Span> unclockedTests) {
    for (Outline.Test test : clocked.tests()) {
      if (!test.first.loadsData
          && !test.first.assigned.isEmpty()
          && !unclockedTests.contains(test.span)
          && isOutermost(test, unclockedTests)) {
        addResets(Role.SYNCHRONOUS_RESET, test, test.first, test.first.assigned);
      }
    }
  }

  private static boolean isOutermost(Outline.Test test, Set<Span> unclockedTests) {
    Outline.Test outer = test.enclosing == null ? null : test.enclosing.test;
    return outer == null
        ? test.depth == ProcessState.OUTERMOST
        : unclockedTests.contains(outer.span)
            && test.depth == outer.depth + 1
            && isOutermost(outer, unclockedTests);
  }

  private void addLevels(int net, boolean level, Set<Clock> levels, IntSet seen) {
    if (Net.isConstant(net) || !seen.add(net)) {
      return;
    }
    switch (builder.driver(net)) {
      case Cell.Not(Signal a) -> addLevels(a.get(builder.bitOf(net)), !level, levels, seen);
      case Cell.Bitwise(var operator, Signal a, Signal b)
          when operator != Cell.Bitwise.Operator.XOR -> {
        addLevels(a.get(builder.bitOf(net)), level, levels, seen);
        addLevels(b.get(builder.bitOf(net)), level, levels, seen);
      }
      case null, default -> levels.add(new Clock(net, level));
    }
  }

  /** A comparison goes by the name of the vector that it looks at. */
  private String nameInTest(int net, Outline.Test test) {
    Cell cell = builder.driver(net);
    if (cell == null) {
      return nameOf(net, test.read);
    }
    Signal operands = Signal.concat(cell.inputs());
    return test.read.stream()
        .filter(storage -> !operands.all(operand -> storage.nameOfWire(operand) == null))
        .findFirst()
        .or(() -> test.read.stream().findFirst())
        .map(Storage::name)
        .orElse("");
  }

  private Attribute control(
      Key key, Clock level, @Nullable Span place, String name, boolean isContradicted) {
    Attribute number = controls.get(key);
    if (number == null) {
      number = new Attribute(CONTROL, newNumber(), null);
      controls.put(key, number);
      List<Attribute> marks = new ArrayList<>(List.of(number, processMark));
      marks.add(new Attribute(ROLE, Value.of(key.role().name()), null));
      addIf(!level.rising(), LOW, marks);
      addIf(isContradicted, CONTRADICTED, marks);
      Origin origin = Origin.named(place == null ? process : place, name, new Attributes(marks));
      builder.name(new NamedSignal(origin, Range.SCALAR, Signal.of(level.net())));
    }
    return number;
  }

  private void obey(Attribute reset, Collection<Storage> loaded) {
    loaded.forEach(
        storage -> resets.computeIfAbsent(storage, _ -> new LinkedHashSet<>()).add(reset));
  }

  /** The marks of the registers that the process makes of a variable. */
  Attributes ofRegisters(Storage storage) {
    List<Attribute> marks = new ArrayList<>(List.of(variable(storage, process), processMark));
    marks.addAll(resets.getOrDefault(storage, Set.of()));
    addIf(
        storage.assignments().stream().anyMatch(Storage.Assignment::isAddressed), ADDRESSED, marks);
    addIf(!storage.isKeptUnread(), Attributes.SCRATCH, marks);
    return new Attributes(marks);
  }

  /** The marks of the latches that a driver makes of a variable. */
  static Attributes ofLatches(Storage storage, Driver.Source source) {
    List<Attribute> marks = new ArrayList<>(List.of(variable(storage, source.span())));
    addIf(source.kind() == Driver.Kind.LATCH_PROCESS, MEANT, marks);
    return new Attributes(marks);
  }

  /** A span may be just the head of its process, whose assignment is then the next in the file. */
  private static Attribute variable(Storage storage, @Nullable Span process) {
    Span first =
        process == null
            ? null
            : storage.assignments().stream()
                .map(Storage.Assignment::span)
                .filter(
                    span -> span.file().equals(process.file()) && span.start() >= process.start())
                .min(Comparator.comparingInt(Span::start))
                .orElse(process);
    return new Attribute(VARIABLE, Value.of(storage.name()), first);
  }

  private static void addIf(boolean holds, String name, List<Attribute> marks) {
    if (holds) {
      marks.add(new Attribute(name, Value.of(1), null));
    }
  }
}
