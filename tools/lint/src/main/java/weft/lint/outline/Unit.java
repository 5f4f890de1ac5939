package weft.lint.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A module, interface or package, or an entity with its architectures. */
public final class Unit {
  /** What sort of unit it is. */
  public enum Kind {
    /** A module or an entity. */
    MODULE,
    INTERFACE,
    PACKAGE,
    /** A program, checker or primitive, or what a file declares outside all units. */
    OTHER
  }

  /** A name that leads into another instance. */
  public record Reach(Span span, String path) {}

  private final String name;
  private final Span span;
  private final Kind kind;
  private final boolean isVhdl;

  final Scope scope;
  final List<Symbol> symbols = new ArrayList<>();
  final List<Procedure> procedures = new ArrayList<>();
  final List<Instantiation> instantiations = new ArrayList<>();
  final List<Reach> reaches = new ArrayList<>();

  /** The names from outside, in order. A port that is no simple name has no symbol. */
  final Map<String, @Nullable Symbol> ports = new LinkedHashMap<>();

  /** Where its text starts: once, or once more for each architecture or package body. */
  final List<Span> starts = new ArrayList<>();

  boolean hasBody;
  boolean isInstantiated;
  boolean isMarkedBlackBox;

  Unit(String name, Span span, Kind kind, boolean isVhdl, Scope scope) {
    this.name = name;
    this.span = span;
    this.kind = kind;
    this.isVhdl = isVhdl;
    this.scope = scope;
    starts.add(span);
  }

  public String name() {
    return name;
  }

  /** Of its name. */
  public Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isVhdl() {
    return isVhdl;
  }

  /** Whether it is marked as a black box, or is a mere header that serves as one. */
  public boolean isBlackBox() {
    return isMarkedBlackBox || (!hasBody && isInstantiated);
  }

  /** False for what a file declares outside all units. */
  public boolean isNamed() {
    return !starts.isEmpty();
  }

  /** What it declares at any depth. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  public List<Procedure> procedures() {
    return Collections.unmodifiableList(procedures);
  }

  public List<Instantiation> instantiations() {
    return Collections.unmodifiableList(instantiations);
  }

  public List<Reach> reaches() {
    return Collections.unmodifiableList(reaches);
  }
}
