package weft.lint.hardware;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.SourceMarks;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Scope;
import weft.netlist.Signal;

/** The flip-flops or latches that one process makes of one variable. Compared by identity. */
public final class Element {
  /** How the bits hold their values. */
  public enum Kind {
    FLIPFLOP,
    LATCH
  }

  private final Kind kind;
  private final String name;
  private final Span span;
  private final ProcessInstance process;
  private final Attributes marks;
  private final IntList cells;
  private final Signal outputs;
  private final List<Control> controls;

  Element(Netlist netlist, IntList cells, ProcessInstance process, List<Control> controls) {
    this.cells = cells;
    this.process = process;
    this.controls = controls;
    int first = cells.getInt(0);
    kind = netlist.cell(first) instanceof Register ? Kind.FLIPFLOP : Kind.LATCH;
    marks = netlist.origin(first).attributes();
    Attribute variable = Objects.requireNonNull(marks.find(SourceMarks.VARIABLE));
    name = variable.value().asText();
    span = Objects.requireNonNullElse(variable.span(), process.span());
    outputs = Signal.concat(cells.intStream().mapToObj(netlist::output).toList());
  }

  public Kind kind() {
    return kind;
  }

  /** The variable's name within its unit. */
  public String name() {
    return name;
  }

  /** The variable's first assignment in the process. */
  public Span span() {
    return span;
  }

  public ProcessInstance process() {
    return process;
  }

  public Scope scope() {
    return process.scope();
  }

  /** Its registers or latches in the flat netlist. */
  public IntList cells() {
    return cells;
  }

  public Signal outputs() {
    return outputs;
  }

  /** Null for a latch and for an instantiated flip-flop. */
  public @Nullable Control clock() {
    List<Control> clocks = controls(SourceMarks.Role.CLOCK);
    return clocks.isEmpty() ? null : clocks.getFirst();
  }

  public List<Control> asynchronousResets() {
    return controls(SourceMarks.Role.ASYNCHRONOUS_RESET);
  }

  public List<Control> synchronousResets() {
    return controls(SourceMarks.Role.SYNCHRONOUS_RESET);
  }

  /** Whether it has one of the {@link SourceMarks} that are flags. */
  public boolean isMarked(String mark) {
    return marks.find(mark) != null;
  }

  private List<Control> controls(SourceMarks.Role role) {
    return controls.stream().filter(control -> control.role() == role).toList();
  }
}
