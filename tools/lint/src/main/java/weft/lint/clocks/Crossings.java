package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weft.lint.clocks.Crossing.Verdict;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Hardware;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Scope;
import weft.netlist.Signal;

/**
 * Finds and judges every bit that crosses between clock domains.
 *
 * <p>Three sweeps do it. The first finds the domains that reach each node, and so the
 * synchronisers. The second finds what is derived from those, through logic and registers. The
 * third repeats the first, but stops each domain at the enables that are derived from its
 * synchronisers.
 */
public final class Crossings {
  private final Hardware hardware;
  private final Netlist netlist;
  private final BitGraph graph;
  private final Domains domains;
  private final Stages stages;
  private final Declarations declarations;
  private final DomainSets sets = new DomainSets();
  private final Int2IntMap synchronousSets = new Int2IntOpenHashMap();
  private final IdentityHashMap<Scope, Boolean> declaredLevels = new IdentityHashMap<>();
  private final int[] launched;
  private final int[] synchronizedFrom;
  private final Exposure reaching;
  private final Exposure unguarded;

  /** For each set of foreign domains, the source that each node has been traced to. */
  private final Long2IntOpenHashMap sources = new Long2IntOpenHashMap();

  /**
   * Analyses a design.
   *
   * @param strayInputs if there are any, they alone are followed, as a domain that is foreign to
   *     all
   */
  public Crossings(Clocking clocking, IntList strayInputs) {
    hardware = clocking.hardware();
    netlist = hardware.netlist();
    graph = hardware.graph();
    domains = clocking.domains();
    stages = clocking.stages();
    declarations = clocking.declarations();
    launched = new int[graph.nodeCount()];
    if (strayInputs.isEmpty()) {
      launch();
    } else {
      int stray = sets.single(domains.count());
      strayInputs.forEach(net -> launched[net] = stray);
    }
    BitSet statics = declarations.staticNets(netlist);
    reaching = new Exposure(hardware, sets, launched, statics, new int[graph.nodeCount()]);
    synchronizedFrom = new int[graph.nodeCount()];
    spreadSynchronizers();
    unguarded = new Exposure(hardware, sets, launched, statics, synchronizedFrom);
  }

  private void launch() {
    int[] singles = IntStream.range(0, domains.count()).map(sets::single).toArray();
    IntList starts =
        IntArrayList.toList(stages.bits().intStream().filter(bit -> !neverChanges(bit)));
    netlist.ports().forEach(port -> starts.addAll(IntList.of(port.value().toArray())));
    for (int net : starts) {
      launched[net] = domains.of(net) == Domains.NONE ? DomainSets.EMPTY : singles[domains.of(net)];
    }
  }

  /** Parameters that switch a feature off leave such registers behind. */
  private boolean neverChanges(int bit) {
    Register register = stages.registerOf(bit);
    int position = netlist.bitOf(bit);
    Signal values =
        Signal.of(
            stages.dataOf(bit),
            register.init().get(position),
            register.load().value().get(position));
    return values.all(net -> net == bit || Net.isConstant(net))
        && !(values.contains(Net.ZERO) && values.contains(Net.ONE));
  }

  /** The domains that keep step with one. */
  private int synchronousWith(int domain) {
    return synchronousSets.computeIfAbsent(
        domain,
        _ -> {
          BitSet members = new BitSet();
          members.set(domain);
          for (int other = 0; domain < domains.count() && other < domains.count(); other++) {
            members.set(other, domains.areSynchronous(domain, other));
          }
          return sets.of(members);
        });
  }

  private int foreignTo(int domain, int set) {
    return domain == Domains.NONE ? DomainSets.EMPTY : sets.minus(set, synchronousWith(domain));
  }

  private int foreignAt(int bit, Exposure exposure) {
    return foreignTo(domains.of(bit), exposure.asData(stages.dataOf(bit)));
  }

  private void spreadSynchronizers() {
    IntArrayList changed = new IntArrayList();
    BitSet firstStages = new BitSet();
    for (int bit : stages.bits()) {
      int foreign = foreignAt(bit, reaching);
      boolean isDeclared = isInDeclaredSynchronizer(bit);
      if (foreign != DomainSets.EMPTY && (isDeclared || isFirstStage(bit))) {
        firstStages.set(bit);
        if (!stages.carriesReset(bit)) {
          derive(bit, withSynchronous(foreign), changed);
        }
      }
    }
    deriveFromBlackBoxes(changed);
    while (!changed.isEmpty()) {
      int node = changed.popInt();
      for (int i = 0; i < graph.fanoutCount(node); i++) {
        derive(graph.fanout(node, i), synchronizedFrom[node], changed);
      }
      stages.forEachTaker(
          node,
          bit ->
              derive(
                  bit, firstStages.get(bit) ? DomainSets.EMPTY : synchronizedFrom[node], changed));
    }
  }

  /** A flawed synchroniser counts too, so that its one finding does not bring others behind it. */
  private boolean isFirstStage(int bit) {
    return verdictOn(bit) != Verdict.UNSYNCHRONIZED;
  }

  /** A declared synchroniser with no body stands for all that goes into it. */
  private void deriveFromBlackBoxes(IntArrayList changed) {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance box && declarations.isSynchronizer(box.type())) {
        int taken =
            Arrays.stream(Signal.concat(box.inputs()).toArray())
                .map(reaching::asData)
                .reduce(DomainSets.EMPTY, sets::union);
        for (int net : netlist.output(cell).toArray()) {
          derive(net, withSynchronous(taken), changed);
        }
      }
    }
  }

  private int withSynchronous(int set) {
    return sets.members(set).map(this::synchronousWith).reduce(DomainSets.EMPTY, sets::union);
  }

  private void derive(int node, int set, IntArrayList changed) {
    int more = sets.union(synchronizedFrom[node], set);
    if (more != synchronizedFrom[node]) {
      synchronizedFrom[node] = more;
      changed.push(node);
    }
  }

  private boolean isInDeclaredSynchronizer(int net) {
    return isDeclared(netlist.origin(netlist.driverIndex(net)).scope());
  }

  private boolean isDeclared(Scope scope) {
    Boolean known = declaredLevels.get(scope);
    if (known == null) {
      Scope parent = scope.parent();
      known = declarations.isSynchronizer(scope.module()) || (parent != null && isDeclared(parent));
      declaredLevels.put(scope, known);
    }
    return known;
  }

  /** The crossings that neither an enable nor the configuration makes safe. */
  public List<Crossing> all() {
    List<Crossing> crossings = new ArrayList<>();
    for (int bit : stages.bits()) {
      int foreign = foreignAt(bit, unguarded);
      if (foreign != DomainSets.EMPTY && !isInDeclaredSynchronizer(bit)) {
        crossings.add(
            new Crossing(
                verdictOn(bit), bit, sourceOf(stages.dataOf(bit), foreign), domains.of(bit)));
      }
    }
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Memory memory
          && !isInDeclaredSynchronizer(netlist.firstNet(cell))) {
        for (Memory.Write write : memory.writes()) {
          intoMemory(netlist.firstNet(cell), write).ifPresent(crossings::add);
        }
      }
    }
    return crossings;
  }

  private Verdict verdictOn(int bit) {
    if (stages.next(bit) == Stages.NONE) {
      return Verdict.UNSYNCHRONIZED;
    }
    Stages.Feed feed = stages.feedOf(bit);
    boolean isStraight =
        graph.isStart(feed.net())
            && feed.resets()
                .intStream()
                .allMatch(
                    reset ->
                        foreignTo(domains.of(bit), reaching.asData(reset)) == DomainSets.EMPTY);
    if (stages.feedOf(stages.next(bit)).isShared()) {
      return isStraight ? Verdict.FIRST_STAGE_LOADED : Verdict.UNSYNCHRONIZED;
    }
    return isStraight ? Verdict.SYNCHRONIZED : Verdict.LOGIC_BEFORE;
  }

  private Optional<Crossing> intoMemory(int memory, Memory.Write write) {
    int domain = domains.ofClock(write.clock().net());
    for (int bit = 0; bit < write.data().width(); bit++) {
      int enable = write.enables().get(bit);
      for (int net :
          Signal.concat(Signal.of(enable, write.data().get(bit)), write.address()).toArray()) {
        int exposed =
            net == enable
                ? unguarded.asEnable(net)
                : unguarded.behind(enable, unguarded.asData(net));
        int foreign = foreignTo(domain, exposed);
        if (foreign != DomainSets.EMPTY) {
          return Optional.of(
              new Crossing(Verdict.UNSYNCHRONIZED, memory, sourceOf(net, foreign), domain));
        }
      }
    }
    return Optional.empty();
  }

  /** The bits that a register of another domain resets, other than those of reset synchronisers. */
  public List<Crossing> foreignResets() {
    BitSet synchronizers = stages.resetSynchronizers();
    List<Crossing> crossings = new ArrayList<>();
    for (int bit : stages.bits()) {
      int reset = stages.registerOf(bit).load().active();
      int foreign = foreignTo(domains.of(bit), reaching.asData(reset));
      if (foreign != DomainSets.EMPTY
          && !synchronizers.get(bit)
          && !isInDeclaredSynchronizer(bit)) {
        crossings.add(
            new Crossing(
                Verdict.UNSYNCHRONIZED, bit, sourceOf(reset, foreign, reaching), domains.of(bit)));
      }
    }
    return crossings;
  }

  private int sourceOf(int node, int foreign) {
    return sourceOf(node, foreign, unguarded);
  }

  /** Walks back to where one of some domains starts. The walks share what they have found. */
  private int sourceOf(int start, int foreign, Exposure exposure) {
    LongArrayList walked = new LongArrayList();
    IntArrayList pending = IntArrayList.of(start);
    IntSet seen = new IntOpenHashSet();
    int source = start;
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      long key = (long) foreign << Integer.SIZE | node;
      if (sources.containsKey(key) || graph.faninCount(node) == 0) {
        source = sources.getOrDefault(key, node);
        break;
      }
      walked.add(key);
      for (int i = graph.faninCount(node) - 1; i >= 0; i--) {
        int fanin = graph.fanin(node, i);
        if (sets.intersection(exposure.asData(fanin), foreign) != DomainSets.EMPTY
            && seen.add(fanin)) {
          pending.push(fanin);
        }
      }
    }
    for (long key : walked) {
      sources.put(key, source);
    }
    return source;
  }
}
