package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Diagnostics;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;

/** Makes the latches of a driver that leaves bits alone on some paths, or feeds them back. */
final class Latches {
  /** A value that only counts while its enable holds. */
  record Gated(int enable, int value) {}

  private record Group(int word, int enable) {}

  private final Storage storage;
  private final Builder builder;
  private final Diagnostics diagnostics;

  Latches(Storage storage, Builder builder, Diagnostics diagnostics) {
    this.storage = storage;
    this.builder = builder;
    this.diagnostics = diagnostics;
  }

  /** What a driver puts on its bits. Those that nothing reads back need no latch. */
  Signal outputOf(Driver driver) {
    if (driver.enables().isAll(Net.ONE) && !driver.readsItself()) {
      return driver.values();
    }
    builder.at(Origin.at(driver.source().span()));
    int[] values = driver.values().toArray();
    Int2IntOpenHashMap simplified = new Int2IntOpenHashMap();
    Map<Group, IntArrayList> groups = new LinkedHashMap<>();
    boolean isAccidental = false;
    boolean isKept = storage.isKeptUnread();
    for (int i = 0; i < values.length; i++) {
      int bit = driver.bits()[i];
      if (!storage.isRead(bit) && !isKept && storage.origin().attributes().all().isEmpty()) {
        continue;
      }
      int enable = simplified.computeIfAbsent(driver.enables().get(i), this::oneIfAlways);
      isAccidental |= enable != Net.ONE;
      if (driver.readsItself()) {
        Gated gated = withoutFeedback(values[i], bit);
        enable = builder.and(enable, gated.enable());
        values[i] = gated.value();
      }
      if (enable != Net.ONE) {
        Group group = new Group(bit / storage.shape().word().width(), enable);
        groups.computeIfAbsent(group, _ -> new IntArrayList()).add(i);
      }
    }
    if (isAccidental && driver.source().kind() != Driver.Kind.LATCH_PROCESS) {
      diagnostics.report(
          ProcessProblem.LATCH
              .at(driver.source().span(), storage.name())
              .withHelp("if that is not meant, assign a default at the top of the block"));
    }
    groups.forEach((group, members) -> latch(driver, group.enable(), members.toIntArray(), values));
    return Signal.of(values);
  }

  private int oneIfAlways(int enable) {
    return Conditions.implies(builder, Net.ONE, enable) ? Net.ONE : enable;
  }

  private void latch(Driver driver, int enable, int[] members, int[] values) {
    int[] bits = Signal.of(driver.bits()).pick(members).toArray();
    Signal data = Signal.of(values).pick(members);
    Cell cell = new Cell.Latch(enable, data, storage.startOf(bits), storage.namesOf(bits));
    Attributes marks =
        builder.keepsSource() ? SourceMarks.ofLatches(storage, driver.source()) : Attributes.NONE;
    Origin origin =
        Origin.named(
            driver.source().span(), storage.name(), storage.origin().attributes().plus(marks));
    Signal output = builder.add(cell, origin);
    for (int i = 0; i < members.length; i++) {
      values[members[i]] = output.get(i);
    }
  }

  /** Splits a tree of multiplexers into the paths that lead back to a bit and the others. */
  Gated withoutFeedback(int net, int bit) {
    return withoutFeedback(net, storage.net(bit), new Int2ObjectOpenHashMap<>());
  }

  private Gated withoutFeedback(int net, int own, Int2ObjectOpenHashMap<Gated> known) {
    if (net == own) {
      return new Gated(Net.ZERO, Net.X);
    }
    Gated result = known.get(net);
    if (result == null) {
      result =
          switch (builder.driver(net)) {
            case Cell.Mux(int select, var ifTrue, var ifFalse) ->
                split(
                    net,
                    own,
                    new Cell.Select(Signal.of(select), List.of(ifTrue), ifFalse, false),
                    known);
            case Cell.Select select -> split(net, own, select, known);
            case null, default -> new Gated(Net.ONE, net);
          };
      known.put(net, result);
    }
    return result;
  }

  private Gated split(int net, int own, Cell.Select cell, Int2ObjectOpenHashMap<Gated> known) {
    List<Signal> enables = new ArrayList<>();
    List<Signal> values = new ArrayList<>();
    boolean feedsBack = false;
    for (Signal alternative : cell.alternatives()) {
      Gated gated = withoutFeedback(alternative.get(builder.bitOf(net)), own, known);
      feedsBack |= gated.enable() != Net.ONE;
      enables.add(Signal.of(gated.enable()));
      values.add(Signal.of(gated.value()));
    }
    return feedsBack ? new Gated(like(cell, enables), like(cell, values)) : new Gated(Net.ONE, net);
  }

  private int like(Cell.Select cell, List<Signal> alternatives) {
    Signal fallback = alternatives.removeLast();
    return builder
        .add(new Cell.Select(cell.conditions(), alternatives, fallback, cell.exclusive()))
        .only();
  }
}
