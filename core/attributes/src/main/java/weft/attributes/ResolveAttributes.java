package weft.attributes;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.base.Diagnostics;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Scope;

/**
 * Checks every attribute of a flat netlist against the {@link Catalogue}. What is left has Synplify
 * names and canonical values, one of each name on an object, or is a property for a later tool.
 */
public final class ResolveAttributes {
  private final Netlist netlist;
  private final Translator translator;

  /** For further copies of attributes, which are reported where their object is. */
  private final Translator silent;

  private final Signals signals;
  private final Origin header;
  private final Scope top;
  private final IdentityHashMap<Scope, Scope> scopes = new IdentityHashMap<>();
  private final Map<Attributes, Attributes> copies = new HashMap<>();

  private ResolveAttributes(
      Netlist netlist, Attributes defaults, Translator translator, Translator silent) {
    this.netlist = netlist;
    this.translator = translator;
    this.silent = silent;
    signals = new Signals(netlist);
    Subject design = new Subject(netlist.name(), EnumSet.of(ObjectKind.DESIGN, ObjectKind.MODULE));
    Attributes written = defaults.plus(netlist.header().attributes());
    header = netlist.header().withAttributes(translator.translate(written, design, null));
    top = Scope.top(header);
  }

  /**
   * Resolves the attributes, and enters each in the log.
   *
   * @param defaults global attributes that options stand for
   */
  public static Netlist run(
      Netlist flat, Attributes defaults, String family, Diagnostics diagnostics, AttributeLog log) {
    Translator translator = new Translator(family, diagnostics, log);
    Translator silent = new Translator(family, new Diagnostics(), new AttributeLog());
    return new ResolveAttributes(flat, defaults, translator, silent).run();
  }

  /** What the attributes of a module's instance will come to; nothing is reported yet. */
  public static Attributes ofLevel(Attributes written) {
    if (written.isEmpty()) {
      return written;
    }
    Subject level = new Subject("", EnumSet.of(ObjectKind.MODULE, ObjectKind.INSTANCE));
    return new Translator("", new Diagnostics(), new AttributeLog())
        .translate(written, level, null);
  }

  private Netlist run() {
    List<Port> ports = netlist.ports().stream().map(this::resolve).toList();
    List<NamedSignal> names = netlist.names().stream().map(this::resolve).toList();
    return netlist.withLabels(header, ports, names).withOrigins(this::resolveCell);
  }

  private Port resolve(Port port) {
    return port.withOrigin(resolveSignal(port.origin(), ObjectKind.PORT));
  }

  private NamedSignal resolve(NamedSignal name) {
    Origin origin = name.origin();
    boolean becomesPort = signals.hasAttributes(origin) && signals.isProbed(origin);
    return name.withOrigin(resolveSignal(origin, becomesPort ? ObjectKind.PORT : ObjectKind.NET));
  }

  private Origin resolveSignal(Origin origin, ObjectKind part) {
    Origin moved = origin.within(resolve(origin.scope()));
    if (!signals.hasAttributes(origin)) {
      return moved;
    }
    boolean isStorage = part == ObjectKind.REGISTER || part == ObjectKind.MEMORY;
    Attributes written = signals.bearingOn(origin, isStorage);
    return moved.withAttributes(translator.translate(written, signals.subject(origin), part));
  }

  private Origin resolveCell(int index) {
    Cell cell = netlist.cell(index);
    Origin origin = netlist.origin(index);
    if (cell instanceof Cell.Input) {
      return resolveSignal(origin, ObjectKind.PORT);
    }
    if (Signals.isStorage(cell)) {
      return resolveSignal(
          origin, cell instanceof Memory ? ObjectKind.MEMORY : ObjectKind.REGISTER);
    }
    Origin moved = origin.within(resolve(origin.scope()));
    return origin.attributes().isEmpty() ? moved : moved.withAttributes(resolve(cell, origin));
  }

  private Attributes resolve(Cell cell, Origin origin) {
    if (cell instanceof Instance instance) {
      Set<ObjectKind> kinds =
          instance.kind() == Instance.Kind.BLACK_BOX
              ? EnumSet.of(ObjectKind.INSTANCE, ObjectKind.MODULE, ObjectKind.BLACK_BOX)
              : EnumSet.of(ObjectKind.INSTANCE);
      Subject subject = new Subject(origin.path(), kinds);
      return translator.translate(origin.attributes(), subject, null).withClockPins();
    }
    if (origin.name().isEmpty()) {
      Subject operator =
          new Subject(origin.scope().qualify("operator"), Set.of(ObjectKind.OPERATOR));
      return translator.translate(origin.attributes(), operator, null);
    }
    if (!(cell instanceof Cell.Keep
        || cell instanceof Cell.Resolve
        || signals.hasAttributes(origin))) {
      Subject table = new Subject(origin.path(), Set.of(ObjectKind.MEMORY));
      return translator.translate(origin.attributes(), table, null);
    }
    Subject net = new Subject("", EnumSet.of(ObjectKind.NET, ObjectKind.MEMORY));
    return copies.computeIfAbsent(origin.attributes(), own -> silent.translate(own, net, null));
  }

  private Scope resolve(Scope scope) {
    Scope parent = scope.parent();
    if (parent == null) {
      return top;
    }
    Scope resolved = scopes.get(scope);
    if (resolved == null) {
      Scope above = resolve(parent);
      Subject level =
          new Subject(
              parent.qualify(scope.name()), EnumSet.of(ObjectKind.MODULE, ObjectKind.INSTANCE));
      Attributes attributes = translator.translate(scope.attributes(), level, null);
      resolved = scope.movedTo(above, attributes);
      scopes.put(scope, resolved);
    }
    return resolved;
  }
}
