package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.base.Diagnostics;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;

/** Joins the drivers of one net or variable, and connects the result to its readers. */
final class DriverResolution {
  private static final int NONE = -1;

  /** The drivers that meet on one bit, by number, and what each puts there. */
  private record Meeting(IntArrayList drivers, IntArrayList nets) {}

  /** What bits must have in common to share a cell. */
  private record Company(IntArrayList drivers, int pull) {}

  private final Storage storage;
  private final Builder builder;
  private final Diagnostics diagnostics;
  private final int[] nets;
  private final int[] firstDriver;
  private final Map<Integer, Meeting> meetings = new TreeMap<>();

  DriverResolution(Storage storage, Builder builder, Diagnostics diagnostics) {
    this.storage = storage;
    this.builder = builder;
    this.diagnostics = diagnostics;
    storage.net(0);
    nets = new int[storage.width()];
    firstDriver = new int[storage.width()];
    Arrays.fill(firstDriver, NONE);
  }

  void connect() {
    List<Driver> drivers = storage.drivers();
    for (int number = 0; number < drivers.size(); number++) {
      Driver driver = drivers.get(number);
      Signal values = new Latches(storage, builder, diagnostics).outputOf(driver);
      for (int i = 0; i < values.width(); i++) {
        place(driver.bits()[i], number, values.get(i));
      }
    }
    storage.forces().forEach(this::force);
    fillUndriven();
    resolveMeetings();
    if (builder.keepsSource()) {
      offerUnreadBits();
    }
    Arrays.setAll(nets, bit -> storage.throughPort(bit, nets[bit]));
    Signal all = Signal.of(nets);
    int wordWidth = storage.shape().word().width();
    for (int word = 0; word < storage.shape().wordCount(); word++) {
      connectWord(word, all.slice(word * wordWidth, wordWidth));
    }
  }

  private void place(int bit, int driver, int net) {
    if (firstDriver[bit] == NONE) {
      firstDriver[bit] = driver;
      nets[bit] = net;
      if (pullOf(bit) != Net.Z) {
        meetingAt(bit);
      }
    } else {
      Meeting meeting = meetingAt(bit);
      meeting.drivers().add(driver);
      meeting.nets().add(net);
    }
  }

  private int pullOf(int bit) {
    return storage.isVariable() ? Net.Z : storage.start(bit);
  }

  private void force(Driver driver) {
    for (int i = 0; i < driver.bits().length; i++) {
      int bit = driver.bits()[i];
      meetings.remove(bit);
      firstDriver[bit] = 0;
      nets[bit] = driver.values().get(i);
    }
  }

  private Meeting meetingAt(int bit) {
    return meetings.computeIfAbsent(
        bit, _ -> new Meeting(IntArrayList.of(firstDriver[bit]), IntArrayList.of(nets[bit])));
  }

  private void fillUndriven() {
    int firstMissed = NONE;
    for (int bit = 0; bit < nets.length; bit++) {
      if (firstDriver[bit] == NONE && storage.isOnPort(bit) && pullOf(bit) != Net.Z) {
        // Something outside may drive the bit, so the pull must stay a pull.
        place(bit, NONE, Net.Z);
      } else if (firstDriver[bit] == NONE) {
        nets[bit] = storage.start(bit);
        boolean isMissed =
            Net.isUnknown(nets[bit]) && storage.isRead(bit) && !storage.isOnPort(bit);
        firstMissed = firstMissed == NONE && isMissed ? bit : firstMissed;
      }
    }
    if (firstMissed != NONE && !storage.hasStart()) {
      String name =
          storage.drivers().isEmpty()
              ? storage.name()
              : storage.shape().bitName(storage.name(), firstMissed);
      diagnostics.report(ProcessProblem.UNDRIVEN, storage.origin().span(), name);
    }
  }

  private void offerUnreadBits() {
    BitSet read = storage.readBits();
    int unread = nets.length - read.cardinality();
    if (!read.isEmpty() && unread > 0) {
      String first = storage.shape().bitName(storage.name(), read.nextClearBit(0));
      diagnostics.offer(
          ProcessProblem.PARTLY_READ,
          storage.origin().span(),
          unread,
          nets.length,
          storage.name(),
          first);
    }
  }

  private void resolveMeetings() {
    Map<Company, IntArrayList> bitsByDrivers = new LinkedHashMap<>();
    meetings.forEach(
        (bit, meeting) ->
            bitsByDrivers
                .computeIfAbsent(
                    new Company(meeting.drivers(), pullOf(bit)), _ -> new IntArrayList())
                .add(bit.intValue()));
    bitsByDrivers.forEach(
        (company, bits) -> {
          List<Driver.Source> processes =
              company
                  .drivers()
                  .intStream()
                  .mapToObj(this::sourceOf)
                  .filter(source -> source.kind() != Driver.Kind.CONTINUOUS)
                  .toList();
          // A netlist for examining shows the conflict, where one for building refuses it.
          boolean isShown =
              storage.isKeptUnread()
                  || (builder.keepsSource() && bits.intStream().anyMatch(storage::isRead));
          if (processes.size() > 1 && !isShown) {
            refuse(processes, bits);
          } else {
            resolve(company.drivers(), bits);
          }
        });
  }

  private Driver.Source sourceOf(int driver) {
    return driver == NONE
        ? new Driver.Source(Driver.Kind.CONTINUOUS, storage.origin().span())
        : storage.drivers().get(driver).source();
  }

  /** Processes may share a variable, such as a loop counter, if each reads only its own writes. */
  private void refuse(List<Driver.Source> processes, IntArrayList bits) {
    if (bits.intStream().anyMatch(storage::isRead)) {
      diagnostics.report(
          ProcessProblem.TWO_PROCESSES
              .at(processes.get(1).span(), nameOf(bits))
              .withRemark(processes.get(0).span(), "this is the other"));
    }
    bits.forEach(bit -> nets[bit] = Net.X);
  }

  private String nameOf(IntArrayList bits) {
    return bits.size() == nets.length
        ? storage.name()
        : storage.shape().bitName(storage.name(), bits.getInt(0));
  }

  private void resolve(IntArrayList numbers, IntArrayList bits) {
    List<Meeting> columns = bits.intStream().mapToObj(this::meetingAt).toList();
    List<Cell.Resolve.Driver> drivers = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      int row = i;
      Signal value = Signal.generate(bits.size(), bit -> columns.get(bit).nets().getInt(row));
      drivers.add(new Cell.Resolve.Driver(value, sourceOf(numbers.getInt(i)).span()));
    }
    Cell cell = new Cell.Resolve(storage.behaviour().wiring(), drivers, pullOf(bits.getInt(0)));
    Signal resolved = builder.add(cell, storage.origin().withName(nameOf(bits)));
    for (int i = 0; i < bits.size(); i++) {
      nets[bits.getInt(i)] = resolved.get(i);
    }
  }

  private void connectWord(int word, Signal driven) {
    Origin origin = storage.origin().withName(storage.shape().wordName(storage.name(), word));
    Signal seen =
        origin.attributes().keepsNet() ? builder.add(new Cell.Keep(driven), origin) : driven;
    int first = storage.net(word * driven.width());
    builder.connect(Signal.generate(driven.width(), bit -> first + bit), seen);
    builder.name(new NamedSignal(origin, storage.shape().word(), seen));
  }
}
