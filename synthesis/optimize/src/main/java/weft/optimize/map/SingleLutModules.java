package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.gates.GateGraph;

/** Obeys {@code xc_map}: the logic of such an instance becomes exactly one LUT. */
public final class SingleLutModules {
  private static final String ATTRIBUTE = "xc_map";

  private final Netlist netlist;
  private final PassContext context;
  private final Loads loads;
  private final Rewriter rewriter;

  private SingleLutModules(Netlist netlist, PassContext context) {
    this.netlist = netlist;
    this.context = context;
    loads = new Loads(netlist);
    rewriter = new Rewriter(netlist);
  }

  public static Netlist run(Netlist netlist, PassContext context) {
    Map<Scope, IntArrayList> members = new LinkedHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      Scope owner = owner(netlist.origin(index).scope());
      if (owner != null && !isWire(netlist.cell(index))) {
        members.computeIfAbsent(owner, _ -> new IntArrayList()).add(index);
      }
    }
    if (members.isEmpty()) {
      return netlist;
    }
    SingleLutModules pass = new SingleLutModules(netlist, context);
    members.forEach(pass::collapse);
    return pass.rewriter.run((_, _) -> null);
  }

  private static boolean isWire(Cell cell) {
    return cell instanceof Cell.Input || cell instanceof Cell.Keep;
  }

  /** The outermost level that has the attribute. */
  private static @Nullable Scope owner(Scope scope) {
    Scope owner = null;
    for (Scope level = scope; level != null; level = level.parent()) {
      owner = level.attributes().find(ATTRIBUTE) == null ? owner : level;
    }
    return owner;
  }

  private void collapse(Scope scope, IntArrayList cells) {
    IntSet inside = new IntOpenHashSet(cells);
    IntArrayList inputs = new IntArrayList();
    IntArrayList outputs = new IntArrayList();
    int lutSize = context.target().lutSize();
    for (int index : cells) {
      if (!GateGraph.isLogic(netlist.cell(index))) {
        refuse(scope, "it holds more than simple logic");
        return;
      }
      for (int net : Signal.concat(netlist.cell(index).inputs()).toArray()) {
        boolean entersHere = !Net.isConstant(net) && !inside.contains(netlist.driverIndex(net));
        if (entersHere && inputs.size() <= lutSize && !inputs.contains(net)) {
          inputs.add(net);
        }
      }
      for (int net : netlist.output(index).toArray()) {
        if (leaves(net, inside)) {
          outputs.add(net);
        }
      }
    }
    if (outputs.size() != 1 || inputs.isEmpty() || inputs.size() > lutSize) {
      refuse(scope, "a LUT has one output and up to " + lutSize + " inputs");
      return;
    }
    Signal address = Signal.of(inputs.toIntArray());
    Cell.Lut lut = new Cell.Lut(rewriter.map(address), table(address, outputs.getInt(0), inside));
    Origin origin = new Origin(scope, scope.span(), "lut", Attributes.NONE);
    rewriter.substitute(
        outputs.getInt(0), rewriter.builder().add(lut, FixedLuts.marked(origin)).only());
  }

  private boolean leaves(int net, IntSet inside) {
    for (int use = 0; use < loads.count(net); use++) {
      if (!inside.contains(loads.reader(net, use))) {
        return true;
      }
    }
    return false;
  }

  private void refuse(Scope scope, String reason) {
    Attribute asked = Objects.requireNonNull(scope.attributes().find(ATTRIBUTE));
    Scope parent = scope.parent();
    context.unmet(asked, parent == null ? netlist.name() : parent.qualify(scope.name()), reason);
  }

  /** Each row comes from folding the cells on constants. */
  private long table(Signal inputs, int output, IntSet inside) {
    int[] order = Arrays.stream(CellOrder.of(netlist)).filter(inside::contains).toArray();
    Builder folder = new Builder(Origin.NONE);
    long truth = 0;
    for (int row = 0; row < 1 << inputs.width(); row++) {
      Int2IntMap values = new Int2IntOpenHashMap();
      for (int input = 0; input < inputs.width(); input++) {
        values.put(inputs.get(input), row >> input & 1);
      }
      for (int index : order) {
        Signal result = folder.add(netlist.cell(index).map(net -> values.getOrDefault(net, net)));
        for (int bit = 0; bit < result.width(); bit++) {
          values.put(netlist.firstNet(index) + bit, result.get(bit));
        }
      }
      truth |= values.get(output) == Net.ONE ? 1L << row : 0;
    }
    return truth;
  }
}
