package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.lint.hardware.Hardware;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.timing.ClockNetwork;

/** The clock domains of a design, numbered from 0, and which of them are synchronous. */
public final class Domains {
  public static final int NONE = -1;

  /**
   * One domain.
   *
   * @param sdcClocks the declared clocks that it carries
   * @param groups the configuration's groups that name it
   */
  private record Domain(String name, IntSet sdcClocks, BitSet groups) {}

  private final Hardware hardware;
  private final ClockTree tree;
  private final Declarations declarations;
  private final @Nullable SdcClocks sdc;
  private final List<Domain> domains = new ArrayList<>();
  private final Int2IntMap bySource = new Int2IntOpenHashMap();
  private final int[] byCell;
  private final Int2IntMap byInput = new Int2IntOpenHashMap();

  /** The domains of clocks that clock nothing here, such as those of the chips that feed inputs. */
  private final Map<String, Integer> outside = new LinkedHashMap<>();

  public Domains(
      Hardware hardware, ClockTree tree, Declarations declarations, @Nullable SdcClocks sdc) {
    this.hardware = hardware;
    this.tree = tree;
    this.declarations = declarations;
    this.sdc = sdc;
    tree.pins().forEach(this::addClock);
    byCell = new int[hardware.netlist().cellCount()];
    Arrays.setAll(
        byCell,
        cell ->
            hardware.netlist().cell(cell) instanceof Register register
                ? ofClock(register.clock().net())
                : NONE);
    if (sdc != null) {
      addConstraints(sdc);
    }
    for (Declarations.InputDomain input : declarations.inputDomains()) {
      int domain = clockOfInputs(input.clock());
      declarations
          .inputs(input.port(), hardware.netlist())
          .forEach(net -> byInput.put(net, domain));
    }
    for (int group = 0; group < declarations.groups().size(); group++) {
      for (Declarations.Name member : declarations.groups().get(group)) {
        for (int domain : named(member)) {
          domains.get(domain).groups().set(group);
        }
      }
    }
  }

  private int addClock(int net) {
    int source = tree.routeTo(net).source();
    if (Net.isConstant(source)) {
      return NONE;
    }
    return bySource.computeIfAbsent(source, _ -> add(hardware.names().pathOf(source)));
  }

  private int add(String name) {
    domains.add(new Domain(name, new IntLinkedOpenHashSet(), new BitSet()));
    return domains.size() - 1;
  }

  private void addConstraints(SdcClocks clocks) {
    SdcClocks.forEachClockPin(
        hardware.netlist(),
        (pin, net) -> {
          if (ofClock(net) != NONE) {
            domains.get(ofClock(net)).sdcClocks().addAll(clocks.clocksAt(pin));
          }
        });
    clocks
        .inputClocks(hardware.netlist())
        .forEach((net, clock) -> byInput.put(net, outsideDomain(clocks.name(clock))));
  }

  private int clockOfInputs(Declarations.Name clock) {
    IntList existing = named(clock);
    declarations.note(clock, true);
    return existing.isEmpty() ? outsideDomain(clock.text()) : existing.getInt(0);
  }

  private int outsideDomain(String name) {
    int domain = outside.computeIfAbsent(name, this::add);
    if (sdc != null && sdc.named(name) != ClockNetwork.NO_CLOCK) {
      domains.get(domain).sdcClocks().add(sdc.named(name));
    }
    return domain;
  }

  /** The domains that a name stands for, as that of a net or of a declared clock. */
  private IntList named(Declarations.Name name) {
    IntList nets = declarations.nets(name, hardware.netlist(), false);
    if (nets.isEmpty()) {
      nets = declarations.nets(name, hardware.netlist(), true);
    }
    IntList found =
        IntArrayList.toList(nets.intStream().map(this::addClock).filter(domain -> domain != NONE));
    int declared = sdc == null ? ClockNetwork.NO_CLOCK : sdc.named(name.text());
    for (int domain = 0; domain < count(); domain++) {
      if (domains.get(domain).sdcClocks().contains(declared) || name(domain).equals(name.text())) {
        found.add(domain);
      }
    }
    declarations.note(name, !found.isEmpty());
    return found;
  }

  public int count() {
    return domains.size();
  }

  /** The name of a domain's source, below the top. */
  public String name(int domain) {
    return domains.get(domain).name();
  }

  /** The domain that a net clocks, or {@link #NONE}. */
  public int ofClock(int net) {
    return bySource.getOrDefault(tree.routeTo(net).source(), NONE);
  }

  /** The domain of a register's output or of a declared input; {@link #NONE} for any other net. */
  public int of(int net) {
    Netlist netlist = hardware.netlist();
    return netlist.driver(net) instanceof Register
        ? byCell[netlist.driverIndex(net)]
        : byInput.getOrDefault(net, NONE);
  }

  public boolean areSynchronous(int first, int second) {
    if (first == second || domains.get(first).groups().intersects(domains.get(second).groups())) {
      return true;
    }
    IntSet these = domains.get(first).sdcClocks();
    IntSet those = domains.get(second).sdcClocks();
    SdcClocks clocks = sdc;
    return clocks != null
        && !these.isEmpty()
        && !those.isEmpty()
        && these
            .intStream()
            .allMatch(a -> those.intStream().allMatch(b -> clocks.areRelated(a, b)));
  }

  /** Whether the constraints give one domain a longer period than another can have. */
  public boolean isSlower(int domain, int other) {
    SdcClocks clocks = sdc;
    return clocks != null
        && domains
            .get(domain)
            .sdcClocks()
            .intStream()
            .anyMatch(
                slow ->
                    domains
                        .get(other)
                        .sdcClocks()
                        .intStream()
                        .anyMatch(fast -> clocks.period(slow) > clocks.period(fast)));
  }
}
