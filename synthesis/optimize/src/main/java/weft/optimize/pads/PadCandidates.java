package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.device.PadRegisters.Packing;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.timing.Budget;
import weft.timing.Constraints;
import weft.timing.Point;

/** Finds the register bits that are next to pads, and what is wanted of each. */
final class PadCandidates {
  static final String ATTRIBUTE = "syn_useioff";

  private final Netlist netlist;
  private final Loads loads;
  private final Pads pads;
  private final Constraints constraints;
  private final PassContext context;
  private final Set<Point.PortBit> withDelays = new HashSet<>();
  private @Nullable Budget budget;

  /**
   * A register bit that could do a job at a pad.
   *
   * @param output the register bit's output net
   * @param inverted whether the pad needs its complement
   * @param request null if it is only for the sake of an I/O delay
   */
  record Candidate(
      Role role, int output, boolean inverted, Packing packing, @Nullable Attribute request) {}

  PadCandidates(
      Netlist netlist, Loads loads, Pads pads, Constraints constraints, PassContext context) {
    this.netlist = netlist;
    this.loads = loads;
    this.pads = pads;
    this.constraints = constraints;
    this.context = context;
    constraints.portDelays().forEach(delay -> withDelays.add(delay.port()));
  }

  /** The candidates of a site that something asks for or against, the input's first. */
  List<Candidate> at(PadSite site) {
    List<Candidate> found = new ArrayList<>();
    site.nets()
        .forEach(
            (role, net) -> {
              if (role == Role.INPUT) {
                readers(net).forEach(output -> add(found, site, role, output, false));
              } else {
                addDriver(found, site, role, net);
              }
            });
    return found;
  }

  /** The outputs of the register bits that store a net. */
  private IntSet readers(int net) {
    IntSet outputs = new IntLinkedOpenHashSet();
    loads.forEachReader(
        net,
        reader -> {
          if (reader != Loads.PORT && netlist.cell(reader) instanceof Register register) {
            for (int bit = 0; bit < register.width(); bit++) {
              if (register.data().get(bit) == net) {
                outputs.add(netlist.firstNet(reader) + bit);
              }
            }
          }
        });
    return outputs;
  }

  /** An enable may be stored in either polarity, whatever the pad needs. */
  private void addDriver(List<Candidate> found, PadSite site, Role role, int net) {
    int source = net;
    boolean inverted = role == Role.ENABLE && !site.isInstantiated() && pads.controlDisables();
    if (role == Role.ENABLE && netlist.driver(net) instanceof Cell.Not(Signal inputs)) {
      source = inputs.get(netlist.bitOf(net));
      inverted = !inverted;
    }
    if (netlist.driver(source) instanceof Register) {
      add(found, site, role, source, inverted);
    }
  }

  private void add(List<Candidate> found, PadSite site, Role role, int output, boolean inverted) {
    Origin register = netlist.origin(netlist.driverIndex(output));
    Attribute request = register.attributes().find(ATTRIBUTE);
    request = request == null ? site.bit().own(ATTRIBUTE) : request;
    request = request == null ? register.inherited(ATTRIBUTE) : request;
    if (request != null) {
      found.add(new Candidate(role, output, inverted, packing(request), request));
    } else if (!hidesItsStart(output) && missesItsDelay(site, role)) {
      found.add(new Candidate(role, output, inverted, Packing.WANTED, null));
    }
  }

  /** The simulation model of a pad may start its registers unknown, which nobody has asked for. */
  private boolean hidesItsStart(int output) {
    return pads.registers().arePartOfPad()
        && netlist.driver(output) instanceof Register register
        && Net.isKnown(register.init().get(netlist.bitOf(output)));
  }

  static Packing packing(Attribute request) {
    if (!request.isOn()) {
      return Packing.NEVER;
    }
    return request.keyword().equals("force") ? Packing.FORCED : Packing.WANTED;
  }

  private boolean missesItsDelay(PadSite site, Role role) {
    PortBit bit = site.bit();
    if (!context.options().insertPads()
        || site.isInstantiated()
        || (pads.registers().needLocation() && bit.own("LOC") == null)
        || !withDelays.contains(new Point.PortBit(bit.port().name(), bit.bit()))) {
      return false;
    }
    if (budget == null) {
      budget = Budget.of(netlist, constraints, context.target().delays());
    }
    int net = role == Role.INPUT ? bit.value() : bit.drive();
    int start = site.nets().getOrDefault(role, net);
    return budget.arrival(start) > budget.required(net);
  }
}
