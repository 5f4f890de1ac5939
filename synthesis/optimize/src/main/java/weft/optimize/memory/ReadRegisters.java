package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.netlist.Attributes;
import weft.netlist.Clock;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.optimize.PassContext;
import weft.optimize.blocks.Directives;
import weft.optimize.memory.Plan.Refusal;

/** Chooses for each read which register makes it synchronous: that of its data or its address. */
final class ReadRegisters {
  /** Flip-flops and LUTs for each bit of a bypass or of a word kept outside the block. */
  private static final int READ_FIRST_COST = 3;

  private static final int WRITE_FIRST_COST = 2;
  private static final int SHADOW_COST = 2;

  private final Netlist netlist;
  private final Loads loads;
  private final Collisions collisions;

  private final Map<Integer, MemoryStyle> styles = new HashMap<>();
  private final Map<Integer, RegisteredData> dataOfRead = new HashMap<>();

  /** Register bits that may move into a block, so that their next value is not to be had. */
  private final IntSet spokenFor = new IntOpenHashSet();

  /** Register bits that may become the address register of a block, which needs their input. */
  private final IntSet addressBits = new IntOpenHashSet();

  /** Which register a read gives up if it has both. */
  enum Preference {
    /** The one that needs less logic around a block that leaves collisions undefined. */
    CHEAPER,
    DATA,
    ADDRESS
  }

  /**
   * The reads of one memory that blocks can serve.
   *
   * @param extraFlipFlops what using the registers adds to the design
   * @param savedFlipFlops what it takes out of the design
   * @param secondRank the flip-flops right after reads whose address register is used
   * @param refusal why some read is not among them
   */
  record Choice(
      List<SyncRead> reads,
      List<RegisteredData> movedRegisters,
      int extraFlipFlops,
      int savedFlipFlops,
      int secondRank,
      Refusal refusal) {
    List<Timing> timings() {
      return reads.stream().map(SyncRead::timing).toList();
    }
  }

  ReadRegisters(
      Netlist netlist,
      Loads loads,
      Collisions collisions,
      List<Array> arrays,
      PassContext context) {
    this.netlist = netlist;
    this.loads = loads;
    this.collisions = collisions;
    for (Array array : arrays) {
      List<RegisteredData> found = new ArrayList<>();
      for (Array.Read read : array.reads()) {
        if (!read.address().isConstant()) {
          RegisteredData.find(netlist, loads, read)
              .ifPresent(
                  data -> {
                    dataOfRead.put(read.index(), data);
                    found.add(data);
                  });
        }
      }
      MemoryStyle style =
          MemoryStyle.of(
              attributeLevels(netlist, array.origin(), array.isRom() ? found : List.of()),
              array.isRom(),
              array.cell().contents().width(),
              context.options());
      styles.put(array.index(), style);
      if (BlockSizes.mayPay(array, style, context.target().hardBlocks().rams())) {
        found.forEach(data -> spokenFor.addAll(data.registerBits()));
      }
    }
  }

  /** A table has no declaration of its own, so the registers after it may carry its attributes. */
  static List<Attributes> attributeLevels(
      Netlist netlist, Origin origin, List<RegisteredData> after) {
    List<Attributes> levels = Directives.levels(origin);
    for (RegisteredData data : after) {
      data.registerBits()
          .intStream()
          .map(netlist::driverIndex)
          .distinct()
          .forEach(register -> levels.add(1, netlist.origin(register).attributes()));
    }
    return levels;
  }

  MemoryStyle style(Array array) {
    return Objects.requireNonNull(styles.get(array.index()));
  }

  Choice choose(Array array, Preference preference) {
    List<SyncRead> reads = new ArrayList<>();
    List<RegisteredData> moved = new ArrayList<>();
    int extra = 0;
    int saved = 0;
    int secondRank = 0;
    Refusal refusal = new Refusal("it is read only at constant addresses", null);
    for (Array.Read read : array.reads()) {
      if (read.address().isConstant()) {
        continue;
      }
      RegisteredData data = dataOfRead.get(read.index());
      RegisteredAddress address =
          RegisteredAddress.find(netlist, read.address())
              .filter(found -> Collections.disjoint(spokenFor, found.registerBits()))
              .orElse(null);
      SyncRead early =
          address != null && isUsable(array, address, data != null)
              ? SyncRead.of(read, timing(array, address), address)
              : null;
      if (data != null
          && (address == null
              || early == null
              || prefersData(preference, array, data, early, address))) {
        reads.addAll(data.reads());
        moved.add(data);
        int added = data.sideInputs() - data.registerBits().size();
        extra += Math.max(0, added);
        saved += Math.max(0, -added);
      } else if (address != null && early != null) {
        reads.add(early);
        extra += addressCost(early, address);
        saved +=
            (int) address.registerBits().intStream().filter(bit -> loads.count(bit) == 1).count();
        secondRank += data != null && data.logic().isEmpty() ? data.registerBits().size() : 0;
      } else {
        refusal = address == null ? unregistered() : otherClock();
      }
    }
    return new Choice(reads, moved, extra, saved, secondRank, refusal);
  }

  /** Records the choice that a memory's blocks will be built on. */
  void settle(Choice choice) {
    for (SyncRead read : choice.reads()) {
      if (read.address() != null) {
        addressBits.addAll(read.address().registerBits());
      }
    }
  }

  private boolean isUsable(Array array, RegisteredAddress address, boolean hasDataRegister) {
    return isOnWriteClock(array, address)
        || array.hasSeveralClocks()
        || (!hasDataRegister && toleratesLateWrites(array));
  }

  private boolean prefersData(
      Preference preference,
      Array array,
      RegisteredData data,
      SyncRead early,
      RegisteredAddress address) {
    return switch (preference) {
      case CHEAPER -> dataIsCheaper(array, data, early, address);
      case DATA -> data.reads().size() == 1 && data.onlyChooses();
      case ADDRESS -> false;
    };
  }

  static Refusal unregistered() {
    return new Refusal(
        "it is read asynchronously",
        "register the read data, and use it nowhere before that register; or register the address. A preserved or constrained register does not count");
  }

  private static Refusal otherClock() {
    return new Refusal(
        "its read address is registered on another clock than its writes",
        "register the read data, or set syn_ramstyle=\"block_ram\" if a write may show a read clock late");
  }

  static boolean isOnWriteClock(Array array, RegisteredAddress address) {
    return array.writes().stream().allMatch(write -> write.clock().equals(address.clock()));
  }

  private boolean toleratesLateWrites(Array array) {
    MemoryStyle style = style(array);
    return style.forcesBlocks() || !style.checksCollisions() || BlockSizes.isLarge(array);
  }

  /** While the address holds, the block must keep reading if a write could change the word. */
  private Timing timing(Array array, RegisteredAddress address) {
    Timing whenLoaded = address.whenLoaded();
    return collisions.writesOnlyWhen(array, whenLoaded) ? whenLoaded : address.always();
  }

  private boolean dataIsCheaper(
      Array array, RegisteredData data, SyncRead early, RegisteredAddress address) {
    List<SyncRead> reads = data.reads();
    if (reads.size() > 1 || !data.onlyChooses()) {
      return false;
    }
    if (data.logic().isEmpty()) {
      return true;
    }
    int width = early.columns().size();
    int ofData =
        data.sideInputs()
            - data.registerBits().size()
            + (collides(array, reads.getFirst()) ? READ_FIRST_COST * width : 0);
    return ofData
        <= addressCost(early, address) + (collides(array, early) ? WRITE_FIRST_COST * width : 0);
  }

  /**
   * The bits of the registers on a clock that a net goes straight into. None if it goes anywhere
   * else, or if one of them must stay. Valid once every memory has been {@linkplain #settle
   * settled}.
   */
  IntList nextRank(int net, Clock clock) {
    IntList bits = new IntArrayList();
    for (int reader : BitLogic.readers(loads, net)) {
      if (reader == Loads.PORT
          || !(netlist.cell(reader) instanceof Register register)
          || !register.clock().equals(clock)
          || register.controls().contains(net)
          || !register.load().value().isConstant()
          || Directives.preserves(netlist.origin(reader))
          || Directives.triples(netlist.origin(reader))) {
        return IntList.of();
      }
      for (int bit = 0; bit < register.width(); bit++) {
        if (register.data().get(bit) == net) {
          bits.add(netlist.firstNet(reader) + bit);
        }
      }
    }
    return Collections.disjoint(addressBits, bits) ? bits : IntList.of();
  }

  private boolean collides(Array array, SyncRead read) {
    return style(array).checksCollisions() && collisions.matter(array, array.writes(), read);
  }

  private static int addressCost(SyncRead read, RegisteredAddress address) {
    return address.logicSize()
        + (address.load() == Net.ZERO ? 0 : SHADOW_COST * read.columns().size());
  }
}
