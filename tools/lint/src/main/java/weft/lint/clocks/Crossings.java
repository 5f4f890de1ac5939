package weft.lint.clocks;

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
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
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
  private static final Pattern SYNCHRONIZER_NAME = Pattern.compile("(?i)(?<!a)sync|cdc");
  private final Netlist netlist;
  private final BitGraph graph;
  private final Domains domains;
  private final Stages stages;
  private final Declarations declarations;
  private final DomainSets sets = new DomainSets();
  private final int[] synchronousSets;
  private final IdentityHashMap<Scope, Boolean> declaredLevels = new IdentityHashMap<>();

  /** For each node, the domains that reach it through logic, guarded or not. */
  private final int[] reaching;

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
    Hardware hardware = clocking.hardware();
    netlist = hardware.netlist();
    graph = hardware.graph();
    domains = clocking.domains();
    stages = clocking.stages();
    declarations = clocking.declarations();
    synchronousSets = new int[domains.count() + 1];
    int[] launched = new int[graph.nodeCount()];
    if (strayInputs.isEmpty()) {
      launch(launched);
    } else {
      int stray = sets.single(domains.count());
      strayInputs.forEach(net -> launched[net] = stray);
    }
    BitSet statics = declarations.staticNets(netlist);
    statics.stream().forEach(net -> launched[net] = DomainSets.EMPTY);
    reaching = spread(launched, statics);
    unguarded = new Exposure(hardware, sets, launched, statics, synchronizedFrom(clocking));
  }

  private void launch(int[] launched) {
    int[] singles = IntStream.range(0, domains.count()).map(sets::single).toArray();
    IntList starts =
        IntArrayList.toList(stages.bits().intStream().filter(bit -> !neverChanges(bit)));
    netlist.ports().forEach(port -> starts.addAll(IntList.of(port.value().toArray())));
    for (int net : starts) {
      launched[net] = domains.of(net) == Domains.NONE ? DomainSets.EMPTY : singles[domains.of(net)];
    }
  }

  private int[] spread(int[] launched, BitSet statics) {
    int[] reached = launched.clone();
    IntList order = graph.order();
    for (int place = 0; place < order.size(); place++) {
      int node = order.getInt(place);
      for (int i = statics.get(node) ? 0 : graph.faninCount(node); i > 0; i--) {
        reached[node] = sets.union(reached[node], reached[graph.fanin(node, i - 1)]);
      }
    }
    return reached;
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
    if (synchronousSets[domain] == DomainSets.EMPTY) {
      BitSet members = new BitSet();
      members.set(domain);
      for (int other = 0; domain < domains.count() && other < domains.count(); other++) {
        members.set(other, domains.areSynchronous(domain, other));
      }
      synchronousSets[domain] = sets.of(members);
    }
    return synchronousSets[domain];
  }

  private int foreignTo(int domain, int set) {
    return domain == Domains.NONE ? DomainSets.EMPTY : sets.minus(set, synchronousWith(domain));
  }

  /** For each node, the domains whose synchronisers it is derived from. */
  private int[] synchronizedFrom(Clocking clocking) {
    int[] derived = new int[graph.nodeCount()];
    BitSet firstStages = new BitSet();
    for (int bit : stages.bits()) {
      int foreign = foreignTo(domains.of(bit), reaching[stages.dataOf(bit)]);
      if (foreign != DomainSets.EMPTY && (isInDeclaredSynchronizer(bit) || isFirstStage(bit))) {
        firstStages.set(bit);
        derived[bit] = stages.carriesReset(bit) ? DomainSets.EMPTY : withSynchronous(foreign);
      }
    }
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance box && isSynchronizer(box)) {
        int taken =
            Arrays.stream(Signal.concat(box.inputs()).toArray())
                .map(net -> reaching[net])
                .reduce(DomainSets.EMPTY, sets::union);
        Arrays.fill(
            derived,
            netlist.firstNet(cell),
            netlist.firstNet(cell) + box.width(),
            withSynchronous(taken));
      }
    }
    Derivations.spread(derived, sets, clocking, firstStages);
    return derived;
  }

  /** A flawed synchroniser counts too, so that its one finding does not bring others behind it. */
  private boolean isFirstStage(int bit) {
    return verdictOn(bit) != Verdict.UNSYNCHRONIZED;
  }

  /** A library's synchroniser often has no body, and then only its name says what it is. */
  private boolean isSynchronizer(Instance box) {
    return declarations.isSynchronizer(box.type())
        || (box.kind() == Instance.Kind.BLACK_BOX && SYNCHRONIZER_NAME.matcher(box.type()).find());
  }

  private int withSynchronous(int set) {
    return sets.members(set).map(this::synchronousWith).reduce(DomainSets.EMPTY, sets::union);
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
      int foreign = foreignTo(domains.of(bit), unguarded.asData(stages.dataOf(bit)));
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
                .allMatch(reset -> foreignTo(domains.of(bit), reaching[reset]) == DomainSets.EMPTY);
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
      int foreign = foreignTo(domains.of(bit), reaching[reset]);
      if (foreign != DomainSets.EMPTY
          && !synchronizers.get(bit)
          && !isInDeclaredSynchronizer(bit)) {
        crossings.add(
            new Crossing(
                Verdict.UNSYNCHRONIZED,
                bit,
                sourceOf(reset, foreign, node -> reaching[node]),
                domains.of(bit)));
      }
    }
    return crossings;
  }

  private int sourceOf(int node, int foreign) {
    return sourceOf(node, foreign, unguarded::asData);
  }

  /** Walks back to where one of some domains starts. The walks share what they have found. */
  private int sourceOf(int start, int foreign, IntUnaryOperator exposure) {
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
        if (sets.intersection(exposure.applyAsInt(fanin), foreign) != DomainSets.EMPTY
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
