package weft.netlist;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies a netlist through a {@link Builder}, letting a rule replace cells on the way. Ports, names
 * and origins are carried over, everything is folded afresh, and what ends up unread is dropped.
 *
 * <p>Rules look at the frozen source and build in the copy; {@link #map} leads from one to the
 * other, for any net at any time.
 */
public final class Rewriter {
  private static final int UNMAPPED = -1;

  /** Decides what becomes of each cell. */
  @FunctionalInterface
  public interface Rule {
    /**
     * Builds the replacement of a source cell. The builder's origin is already that of the cell.
     *
     * @return the new nets for the cell's output, or null to copy the cell
     */
    @Nullable Signal replace(int index, Rewriter rewriter);
  }

  private final Netlist source;
  private final Builder builder;
  private final UnaryOperator<Origin> relocation;
  private final int[] mapped;

  /** Source nets that were asked for before their cell was copied, and so map to a wire. */
  private final boolean[] awaited;

  private final boolean[] nameless;
  private final Map<Integer, IntSupplier> notedImages = new LinkedHashMap<>();
  private Signal invariants = Signal.EMPTY;

  public Rewriter(Netlist source) {
    this(source, new Builder(source.header()), UnaryOperator.identity());
  }

  /** Copies into an existing builder, passing every origin through a function. */
  public Rewriter(Netlist source, Builder builder, UnaryOperator<Origin> relocation) {
    this.source = source;
    this.builder = builder;
    this.relocation = relocation;
    mapped = new int[source.netCount()];
    Arrays.setAll(mapped, net -> Net.isConstant(net) ? net : UNMAPPED);
    awaited = new boolean[source.netCount()];
    nameless = new boolean[source.netCount()];
  }

  /** Applies a rule to a whole netlist. */
  public static Netlist rewrite(Netlist source, Rule rule) {
    return new Rewriter(source).run(rule);
  }

  /** Folds and shares afresh, and drops dead cells. */
  public static Netlist refold(Netlist source) {
    return rewrite(source, (_, _) -> null);
  }

  public Netlist source() {
    return source;
  }

  public Builder builder() {
    return builder;
  }

  /** The new net for a source net. */
  public int map(int net) {
    if (mapped[net] == UNMAPPED) {
      mapped[net] = builder.wire(1).only();
      awaited[net] = true;
    }
    return mapped[net];
  }

  public Signal map(Signal signal) {
    return signal.map(this::map);
  }

  /** A source cell reading the new nets, not yet added. */
  public Cell mappedCell(int index) {
    return source.cell(index).map(this::map);
  }

  /**
   * Makes all readers of a source net read a new net, whatever becomes of its driver. Done before
   * {@link #run}, this lets folding see the replacement of a register's or instance's output.
   */
  public void substitute(int sourceNet, int newNet) {
    if (awaited[sourceNet]) {
      builder.connect(Signal.of(mapped[sourceNet]), Signal.of(newNet));
      awaited[sourceNet] = false;
    }
    mapped[sourceNet] = newNet;
  }

  /** Says that the replacement of these source nets differs where no reader can tell. */
  public void dropNames(Signal sourceNets) {
    for (int bit = 0; bit < sourceNets.width(); bit++) {
      nameless[sourceNets.get(bit)] = !Net.isConstant(sourceNets.get(bit));
    }
  }

  /** Copies everything and returns the result. */
  public Netlist run(Rule rule) {
    return run(CellOrder.of(source), rule);
  }

  /** Visits the cells in a given order, which has all of them. */
  public Netlist run(int[] order, Rule rule) {
    copyCells(order, rule);
    return finish(port -> port.map(this::map));
  }

  /** After {@link #copyCells}, adds the names and each source port as a function remakes it. */
  public Netlist finish(UnaryOperator<Port> remake) {
    for (Port port : source.ports()) {
      builder.port(remake.apply(port));
    }
    copyNames();
    int[] replacements = mapped.clone();
    notedImages.forEach((net, image) -> replacements[net] = image.getAsInt());
    Netlist built = builder.build();
    if (source.isTraced()) {
      int[] resolved = builder.resolution();
      int[] images =
          Arrays.stream(replacements).map(net -> net == UNMAPPED ? Net.X : resolved[net]).toArray();
      built.derivedBy(new Derivation(source, images, invariants.map(net -> resolved[net])));
    }
    return Liveness.sweep(built);
  }

  /** Visits the cells in the order of {@link CellOrder}. */
  public void copyCells(Rule rule) {
    copyCells(CellOrder.of(source), rule);
  }

  private void copyCells(int[] order, Rule rule) {
    for (int index : order) {
      builder.at(relocation.apply(source.origin(index)));
      Signal output = rule.replace(index, this);
      if (output == null) {
        output = builder.add(mappedCell(index));
      }
      if (output.width() != source.cell(index).width()) {
        throw new IllegalStateException("a rule changed the width of " + source.cell(index));
      }
      int first = source.firstNet(index);
      for (int bit = 0; bit < output.width(); bit++) {
        if (mapped[first + bit] == UNMAPPED || awaited[first + bit]) {
          substitute(first + bit, output.get(bit));
        }
      }
    }
  }

  public void copyNames() {
    for (NamedSignal name : source.names()) {
      Signal signal = name.signal().map(net -> nameless[net] ? Net.X : map(net));
      builder.name(new NamedSignal(relocation.apply(name.origin()), name.range(), signal));
    }
  }

  /** Tells a prover of a new net that is 1 in every reachable state. Only built if one will ask. */
  public void noteInvariant(IntSupplier net) {
    if (source.isTraced()) {
      invariants = Signal.concat(invariants, Signal.of(net.getAsInt()));
    }
  }

  /** Tells a prover where the value of a source net has gone. Only built if one will ask. */
  public void noteImage(int sourceNet, IntSupplier net) {
    if (source.isTraced()) {
      notedImages.put(sourceNet, net);
    }
  }
}
