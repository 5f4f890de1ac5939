package weft.optimize.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.optimize.OptimizeProblem;

/** Replaces every module instance by its contents. Origins remember the levels they were at. */
public final class Flatten {
  /** Some thirty times the largest FPGA; a few lines of nested instances can ask for far more. */
  private static final long MAX_NETS = 300_000_000;

  private final Design design;
  private final Builder builder;
  private final IdentityHashMap<Netlist, Long> sizes = new IdentityHashMap<>();

  /** A wire left open, which is Z in the end but hides that from folding until Z is lowered. */
  private final int undriven;

  private Flatten(Design design) {
    this.design = design;
    builder = new Builder(design.top().header());
    undriven = builder.wire(1).only();
  }

  public static Netlist run(Design design, Diagnostics diagnostics) {
    Flatten flatten = new Flatten(design);
    Netlist top = design.top();
    if (flatten.size(top) > MAX_NETS) {
      throw diagnostics.fatal(OptimizeProblem.TOO_LARGE.at(top.header().span(), MAX_NETS));
    }
    Scope scope = Scope.top(top.header());
    return flatten.copier(top, scope).run(flatten::expandIfModule);
  }

  private Rewriter copier(Netlist module, Scope scope) {
    Rewriter rewriter = new Rewriter(module, builder, origin -> origin.within(scope));
    rewriter.substitute(Net.Z, undriven);
    return rewriter;
  }

  private long size(Netlist module) {
    Long known = sizes.get(module);
    if (known != null) {
      return known;
    }
    long size = module.netCount();
    for (int index = 0; index < module.cellCount(); index++) {
      if (module.cell(index) instanceof Instance child && child.kind() == Instance.Kind.MODULE) {
        size = Math.min(size + size(design.moduleOf(child)), MAX_NETS + 1);
      }
    }
    sizes.put(module, size);
    return size;
  }

  private @Nullable Signal expandIfModule(int index, Rewriter parent) {
    boolean isModule =
        parent.source().cell(index) instanceof Instance child
            && child.kind() == Instance.Kind.MODULE;
    return isModule ? expand((Instance) parent.mappedCell(index), builder.currentOrigin()) : null;
  }

  private Signal expand(Instance instance, Origin place) {
    Netlist module = design.moduleOf(instance);
    Attributes attributes = module.header().attributes().ofModule().plus(place.attributes());
    Scope scope = place.scope().child(place.name(), module.name(), place.span(), attributes);
    Map<String, Signal> inputs = new HashMap<>();
    for (Instance.Pin pin : instance.pins()) {
      inputs.put(pin.name(), pin.input());
    }
    Rewriter inner = copier(module, scope);
    inner.copyCells(
        (index, _) ->
            module.cell(index) instanceof Cell.Input(String port, int width)
                ? inputs.getOrDefault(port, Signal.EMPTY).padded(width, undriven)
                : expandIfModule(index, inner));
    inner.copyNames();
    Map<String, Signal> drives = new HashMap<>();
    for (Port port : module.ports()) {
      drives.put(port.name(), inner.map(port.drive()));
    }
    List<Signal> outputs = new ArrayList<>();
    for (Instance.Pin pin : instance.pins()) {
      if (pin.direction().drives()) {
        outputs.add(drives.getOrDefault(pin.name(), Signal.EMPTY).padded(pin.width(), undriven));
      }
    }
    return Signal.concat(outputs);
  }
}
