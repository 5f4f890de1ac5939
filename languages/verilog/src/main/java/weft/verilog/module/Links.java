package weft.verilog.module;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.Driver;
import weft.elaborate.process.Location;
import weft.elaborate.process.Storage;
import weft.netlist.Attributes;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.Identifier;

/**
 * The references of one module body to variables of others: hierarchical names and interfaces.
 *
 * <p>Each such variable has a stand-in here. When all bodies are elaborated, the bits that were
 * read and driven are carried through new ports, up to the common ancestor and down again.
 */
final class Links {
  private record Link(Storage standIn, ModuleBody home, Span use) {}

  private final ModuleBody body;
  private final Map<Storage, Link> links = new LinkedHashMap<>();

  Links(ModuleBody body) {
    this.body = body;
  }

  @Nullable Symbol findUpward(String name) {
    for (ModuleBody level = body; level != null; level = level.parent()) {
      Symbol found = findAt(level, name);
      if (found != null) {
        body.tieUpTo(
            (level.unit.name().equals(name) || level.site == null) ? level : level.site.owner());
        return found;
      }
    }
    return null;
  }

  private static @Nullable Symbol findAt(ModuleBody level, String name) {
    Symbol self = new Symbol.Block(() -> level.header.scope);
    if (level.unit.name().equals(name)) {
      return self;
    }
    if (level.site != null) {
      Symbol symbol = level.site.scope().lookUp(name);
      return symbol instanceof Symbol.Variable || symbol instanceof Symbol.Constant ? null : symbol;
    }
    if (!name.equals("$root")) {
      return null;
    }
    Scope root = Scope.unit(level.environment);
    root.define(new Identifier(level.unit.span(), level.unit.name()), self);
    return new Symbol.Block(() -> root);
  }

  Location standIn(Symbol.Variable foreign, Span use) {
    if (!(foreign.location() instanceof Storage target)
        || !(foreign.host() instanceof ModuleBody home)) {
      return foreign.location();
    }
    if (home.kind() != Instance.Kind.MODULE) {
      throw body.environment.unsupported(use, "a reference into a black box or primitive");
    }
    body.tieUpTo(commonAncestor(body, home));
    return links
        .computeIfAbsent(target, _ -> new Link(newStandIn(target, home, use), home, use))
        .standIn();
  }

  private Storage newStandIn(Storage target, ModuleBody home, Span use) {
    String prefix = "";
    ModuleBody ancestor = commonAncestor(body, home);
    for (ModuleBody level = home;
        level != ancestor && level.site != null;
        level = level.site.owner()) {
      prefix = level.site.name() + "." + prefix;
    }
    Origin origin = Origin.named(use, prefix + target.name(), Attributes.NONE);
    Storage standIn =
        body.variables.storage(
            origin,
            target.shape(),
            target.isVariable() ? target.behaviour() : Storage.Behaviour.WIRE);
    if (target.isVariable()) {
      standIn.copyStart(target);
    }
    return standIn;
  }

  private static List<ModuleBody> ancestry(ModuleBody body) {
    List<ModuleBody> levels = new ArrayList<>();
    for (ModuleBody level = body; level != null; level = level.parent()) {
      levels.add(level);
    }
    return levels;
  }

  private static ModuleBody commonAncestor(ModuleBody a, ModuleBody b) {
    List<ModuleBody> others = ancestry(b);
    return ancestry(a).stream().filter(others::contains).findFirst().orElseThrow();
  }

  void connect() {
    links.forEach(this::connect);
  }

  private void connect(Storage target, Link link) {
    Storage standIn = link.standIn();
    BitSet driven = standIn.drivenBits();
    BitSet needed = standIn.readBits();
    if (standIn.isVariable()) {
      // A variable has one driver, so what is driven here need not come back.
      needed.andNot(driven);
    }
    for (Driver force : standIn.forces()) {
      Signal value = carry(force.values(), body, link.home(), link);
      target.force(new Driver(force.source(), force.bits(), value, force.enables(), false));
    }
    int[] neededBits = needed.stream().toArray();
    Signal read =
        carry(
            Signal.generate(neededBits.length, i -> target.read(neededBits[i], 1).only()),
            link.home(),
            body,
            link);
    int[] local = new int[standIn.width()];
    for (int i = 0; i < neededBits.length; i++) {
      local[neededBits[i]] = standIn.attachToPort(neededBits[i], read.slice(i, 1)).only();
    }
    int[] drivenBits = driven.stream().toArray();
    if (drivenBits.length > 0) {
      Signal drive =
          Signal.generate(
              drivenBits.length,
              i ->
                  needed.get(drivenBits[i])
                      ? local[drivenBits[i]]
                      : standIn.read(drivenBits[i], 1).only());
      Driver.Source source = new Driver.Source(Driver.Kind.CONTINUOUS, link.use());
      target.add(
          new Driver(
              source,
              drivenBits,
              carry(drive, body, link.home(), link),
              Signal.filled(drivenBits.length, Net.ONE),
              false));
    }
  }

  /** Brings a signal of one body to another. */
  private static Signal carry(Signal signal, ModuleBody from, ModuleBody to, Link link) {
    if (signal.isEmpty()) {
      return signal;
    }
    ModuleBody ancestor = commonAncestor(from, to);
    Signal value = signal;
    for (ModuleBody level : ancestry(from).subList(0, ancestry(from).indexOf(ancestor))) {
      Origin origin = portOrigin(level, link);
      level.builder().outputPort(origin, Range.ofWidth(value.width()), value);
      value = Objects.requireNonNull(level.site).addOutput(origin.name(), value.width());
    }
    for (ModuleBody level : ancestry(to).subList(0, ancestry(to).indexOf(ancestor)).reversed()) {
      Origin origin = portOrigin(level, link);
      Objects.requireNonNull(level.site).addInput(origin.name(), value);
      value = level.builder().inputPort(origin, Range.ofWidth(value.width()));
    }
    return value;
  }

  private static Origin portOrigin(ModuleBody level, Link link) {
    return Origin.named(link.use(), level.ports.freshName(link.standIn().name()), Attributes.NONE);
  }
}
