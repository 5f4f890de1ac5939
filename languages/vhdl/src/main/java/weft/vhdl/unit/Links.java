package weft.vhdl.unit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Span;
import weft.netlist.Attributes;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.vhdl.run.Declarations;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.store.RunProblem;
import weft.vhdl.store.Store;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.value.Datum;

/**
 * The ports that the source does not declare: those of package signals and external names.
 *
 * <p>Each module that uses a package signal, or has a child that does, has its own copy. The nets
 * that it drives leave through one port, and the others arrive through a second.
 */
final class Links {
  /** The copy of a package signal, and how it reaches the parent. */
  private static final class Copy {
    final String name;
    final Reference signal;
    BitSet driven = new BitSet();

    Copy(String name, Reference signal) {
      this.name = name;
      this.signal = signal;
    }
  }

  private final EntityBody body;
  private final Map<DataObject, Copy> copies = new LinkedHashMap<>();
  private final Map<Signal, String> exposed = new HashMap<>();
  private final Map<Signal, Reference> standIns = new HashMap<>();

  Links(EntityBody body) {
    this.body = body;
  }

  Reference packageSignal(DataObject signal) {
    return copyOf(signal).signal;
  }

  private Copy copyOf(DataObject signal) {
    Copy copy = copies.get(signal);
    if (copy == null) {
      Evaluator home = body.top.evaluator(signal.span()).inPackages();
      Layout layout = home.layout(signal.subtype());
      Origin origin = body.origin(home, signal.home().name() + ".", signal);
      Datum start = signal.value() == null ? null : Declarations.startOf(home, signal, layout);
      Store.Traits traits = new TypeTraits(home, signal.subtype(), true);
      copy =
          new Copy(
              origin.name(), body.store.declare(origin, layout, Store.Role.SIGNAL, start, traits));
      copies.put(signal, copy);
    }
    return copy;
  }

  /** Whether package signals end here, as the parent is in another language. */
  boolean ownsPackageSignals() {
    return body.parent == EntityBody.Parent.FOREIGN && !copies.isEmpty();
  }

  /** Connects the copies of the children, and then makes this module's own ports. */
  void finish(List<ChildInstance> instances) {
    for (ChildInstance instance : instances) {
      EntityBody child = instance.body();
      if (child != null) {
        child.links.copies.forEach(
            (signal, inner) -> join(instance, inner, copyOf(signal), signal.span()));
      }
    }
    copies.forEach(
        (signal, copy) -> {
          if (body.parent == EntityBody.Parent.VHDL) {
            addPorts(copy, signal.span());
          } else if (!body.context.claim(body.hierarchy, signal)) {
            body.context
                .diagnostics()
                .report(
                    RunProblem.UNSUPPORTED,
                    signal.span(),
                    "a package signal that passes through another language");
          }
        });
  }

  private static void join(ChildInstance instance, Copy inner, Copy own, Span span) {
    Signal nets = Store.netsOf(own.signal);
    if (!nets.isEmpty()) {
      instance.addInput(inner.name + "_in", nets);
      Store.drive(
          own.signal, inner.driven, instance.addOutput(inner.name + "_out", nets.width()), span);
    }
  }

  private void addPorts(Copy copy, Span span) {
    Signal nets = Store.netsOf(copy.signal);
    if (nets.isEmpty()) {
      return;
    }
    copy.driven = Store.drivenBitsOf(copy.signal);
    BitSet others = new BitSet();
    others.set(0, nets.width());
    others.andNot(copy.driven);
    var range = Store.rangeOf(copy.signal.layout());
    Signal outside =
        body.builder().inputPort(Origin.named(span, copy.name + "_in", Attributes.NONE), range);
    Store.drive(copy.signal, others, outside, span);
    body.builder().outputPort(Origin.named(span, copy.name + "_out", Attributes.NONE), range, nets);
  }

  /** The name of an output port that has some nets, which is added if there is none. */
  String expose(Signal nets, String wanted, Span span) {
    return exposed.computeIfAbsent(
        nets,
        _ -> {
          String name = body.freshName(wanted + "_out");
          var range = weft.netlist.Range.ofWidth(nets.width());
          body.builder().outputPort(Origin.named(span, name, Attributes.NONE), range, nets);
          return name;
        });
  }

  /** A signal that has the value on some wires. */
  Reference standIn(Signal wires, Layout layout, Evaluator user, Expr.ExternalName name) {
    return standIns.computeIfAbsent(
        wires,
        _ -> {
          Origin origin =
              Origin.named(
                  name.span(),
                  body.freshName(name.path().getLast().name() + "_in"),
                  Attributes.NONE);
          Reference signal =
              body.store.declare(
                  origin,
                  layout,
                  Store.Role.INPUT,
                  null,
                  new TypeTraits(user, name.subtype(), true));
          BitSet all = new BitSet();
          all.set(0, wires.width());
          Store.drive(signal, all, wires, name.span());
          return signal;
        });
  }
}
