package weft.lint.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** Something declared under a name. */
public final class Symbol {
  /** What a name stands for. */
  public enum Kind {
    INPUT,
    OUTPUT,
    INOUT,
    /** A net, a VHDL signal, or a Verilog variable outside processes. */
    SIGNAL,
    /** A variable of a process or subroutine, a shared variable or a file. */
    VARIABLE,
    /** A parameter, local or not, or a generic. */
    PARAMETER,
    CONSTANT,
    /** Of a subroutine. */
    ARGUMENT,
    /** A genvar, or the counter that a loop declares. */
    INDEX,
    INSTANCE,
    /** A port that takes an interface. */
    INTERFACE,
    /** The label of a block, process or generate statement. */
    LABEL,
    SUBROUTINE,
    TYPE,
    /** A member of an enumeration. */
    LITERAL,
    OTHER;

    public boolean isPort() {
      return this == INPUT || this == OUTPUT || this == INOUT;
    }

    /** Whether a process can be sensitive to it. */
    public boolean isSignal() {
      return isPort() || this == SIGNAL;
    }

    boolean varies() {
      return isSignal() || this == VARIABLE;
    }
  }

  /** What else the declaration says. */
  public enum Trait {
    /** It has an initial or default value, or is a net that is pulled to one. */
    HAS_VALUE,
    /** A Verilog net that nothing declares. */
    IMPLICIT,
    /** A Verilog array with unpacked dimensions. */
    ARRAY,
    /** Its type is, or holds, a real, time, file or access type. */
    NOT_BITS,
    /** A VHDL file object. */
    FILE,
    /** An attribute, another unit or text that is not synthesized may read it. */
    SEEN_ELSEWHERE
  }

  private final String name;
  private final Span span;
  private final Scope scope;
  private final List<Use> uses = new ArrayList<>(2);
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private Kind kind;

  /** The scopes that a path through it enters. Branches of a generate may share a label. */
  final List<Scope> insides = new ArrayList<>(0);

  /** The outermost range, as far as the declaration writes it with numbers. */
  Selector range = new Selector.Unknown();

  /** For an instance, the name of its unit. */
  @Nullable String unitName;

  /** For a component, its ports in order. */
  List<Symbol> ports = List.of();

  /** For a subroutine, its bodies, of which overloading may give several. */
  final List<Procedure> bodies = new ArrayList<>(0);

  /** For a Verilog subroutine, whether it cannot assign to its arguments. */
  boolean hasOnlyInputs;

  /** For a VHDL function, whether it stands for the test of a clock edge. */
  boolean testsEdge;

  /** For the alias of an object, what it stands for. */
  @Nullable Use aliased;

  Symbol(String name, Span span, Kind kind, Scope scope) {
    this.name = name;
    this.span = span;
    this.kind = kind;
    this.scope = scope;
  }

  /** As declared. */
  public String name() {
    return name;
  }

  /** Of the name in its declaration. */
  public Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  public Scope scope() {
    return scope;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Within one process, they are in the order of execution. */
  public List<Use> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** For each process or subroutine that assigns to it at once, the first such assignment. */
  public Map<Procedure, Use> firstBlockingWrites() {
    Map<Procedure, Use> writes = new LinkedHashMap<>();
    for (Use use : uses) {
      if (use.role() == Use.Role.BLOCKING && use.procedure() != null) {
        writes.putIfAbsent(use.procedure(), use);
      }
    }
    return writes;
  }

  public boolean mayBeWritten() {
    return uses.stream().anyMatch(use -> use.role().mayWrite());
  }

  /** The declaration of this name further out in the same unit, if there is one. */
  public @Nullable Symbol hidden() {
    return scope.outerNamesake(name);
  }

  void setKind(Kind refined) {
    kind = refined;
  }

  void set(Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }

  void add(Use use) {
    uses.add(use);
  }
}
