package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.device.PadRegisters.Packing;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.PassContext;
import weft.optimize.blocks.Directives;
import weft.optimize.blocks.RegisterForms;
import weft.optimize.pads.PadCandidates.Candidate;
import weft.timing.Constraints;

/**
 * Gives each pad the registers that {@code syn_useioff} or a missed I/O delay asks for.
 *
 * <p>Such a register becomes a preserved one-bit register that serves only its pad, and carries the
 * family's property. One that has other loads is copied first.
 */
final class PackPadRegisters {
  /** Holds the {@link Role} of a register that {@link InsertPads} is to make part of a pad. */
  static final String INSIDE_PAD = Attribute.PRIVATE + "inside_pad";

  private final Netlist netlist;
  private final Pads pads;
  private final PassContext context;
  private final Loads loads;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Drives drives;

  /** The source register bits that have become a pad's own, by their output nets. */
  private final IntSet moved = new IntOpenHashSet();

  private final BitSet registersAtPads = new BitSet();

  /** For each instantiated pad, the new nets of its pins. */
  private final Int2ObjectMap<Map<Role, Integer>> rewired = new Int2ObjectOpenHashMap<>();

  private PackPadRegisters(Netlist netlist, Pads pads, PassContext context) {
    this.netlist = netlist;
    this.pads = pads;
    this.context = context;
    loads = new Loads(netlist);
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
    drives = new Drives(rewriter);
  }

  static Netlist run(Netlist netlist, Pads pads, Constraints constraints, PassContext context) {
    return new PackPadRegisters(netlist, pads, context).run(constraints);
  }

  private Netlist run(Constraints constraints) {
    PadPlan plan = new PadPlan(netlist, pads, context);
    PadCandidates finder = new PadCandidates(netlist, loads, pads, constraints, context);
    Set<String> portsWithRegisters = new HashSet<>();
    for (PortBit bit : PortBit.allOf(netlist)) {
      PadSite site = PadSite.of(bit, netlist, plan, pads).orElse(null);
      List<Candidate> candidates = site == null ? List.of() : finder.at(site);
      if (site != null && !candidates.isEmpty()) {
        portsWithRegisters.add(bit.port().name());
        pack(site, candidates);
      }
    }
    boolean hasStrays = reportStrays(portsWithRegisters);
    context.diagnostics().stopOnErrors();
    return portsWithRegisters.isEmpty() && !hasStrays
        ? netlist
        : Rewriter.refold(drives.finish((index, _) -> copy(index)));
  }

  private void pack(PadSite site, List<Candidate> candidates) {
    Map<Role, Register> held = new EnumMap<>(Role.class);
    Map<Role, Integer> outputs = new EnumMap<>(Role.class);
    for (Candidate candidate : candidates) {
      registersAtPads.set(netlist.driverIndex(candidate.output()));
      if (candidate.packing() == Packing.NEVER) {
        keepOut(candidate);
        continue;
      }
      Register bit = stored(candidate);
      Optional<String> objection =
          objection(site, candidate, held)
              .or(() -> pads.registers().objection(candidate.role(), bit, held));
      if (objection.isPresent()) {
        refuse(candidate.request(), originOf(candidate).path(), objection.get());
      } else {
        held.put(candidate.role(), bit);
        outputs.put(candidate.role(), place(site, candidate, bit));
      }
    }
    outputs.remove(Role.INPUT);
    if (!outputs.isEmpty()) {
      rewire(site, outputs);
    }
  }

  /** The bit in the nets of the new netlist, in the polarity that the pad needs. */
  private Register stored(Candidate candidate) {
    Register bit = sourceBit(candidate).map(rewriter::map);
    builder.at(originOf(candidate).anonymous());
    return candidate.inverted() ? RegisterForms.complement(builder, bit) : bit;
  }

  private Register sourceBit(Candidate candidate) {
    int output = candidate.output();
    return ((Register) netlist.cell(netlist.driverIndex(output))).pick(netlist.bitOf(output));
  }

  private Origin originOf(Candidate candidate) {
    Origin register = netlist.origin(netlist.driverIndex(candidate.output()));
    return withoutRequest(register).withName(sourceBit(candidate).names().getFirst());
  }

  private Optional<String> objection(PadSite site, Candidate candidate, Map<Role, Register> held) {
    Origin origin = originOf(candidate);
    Attribute replicates = origin.inherited("syn_replicate");
    boolean losesItsName = pads.registers().arePartOfPad() || !servesOnly(site, candidate);
    Register.Load load = sourceBit(candidate).load();
    String reason = null;
    if (replicates != null && !replicates.isOn()) {
      reason = "it has syn_replicate=0 or ASYNC_REG";
    } else if (Directives.triples(origin)) {
      reason = "it is tripled";
    } else if (losesItsName && origin.attributes().isOn(Attributes.CONSTRAINED)) {
      reason = "a timing constraint names it";
    } else if (load.exists() && !load.value().isKnown()) {
      reason = "it is both set and reset asynchronously";
    } else if (moved.contains(candidate.output())) {
      reason = "it is in another pad";
    } else if (held.containsKey(candidate.role())) {
      reason = "the pad has one input register, which is taken";
    } else if (candidate.role() == Role.INPUT
        && !pads.registers().leavesDirectInput()
        && loads.count(sourceBit(candidate).data().only()) > 1) {
      reason = "other logic also reads port '" + site.bit().name() + "'";
    }
    return Optional.ofNullable(reason);
  }

  /** Whether the register bit itself can go to the pad, and no copy is needed. */
  private boolean servesOnly(PadSite site, Candidate candidate) {
    if (candidate.role() == Role.INPUT) {
      return true;
    }
    int net = site.nets().getOrDefault(candidate.role(), Net.X);
    boolean sharesBuffer =
        !site.isInstantiated()
            && site.nets().containsKey(Role.ENABLE)
            && (loads.count(site.bit().drive()) > 1
                || (candidate.role() == Role.ENABLE
                    && netlist.cell(netlist.driverIndex(site.bit().drive())).width() > 1));
    return loads.count(candidate.output()) == 1 && loads.count(net) == 1 && !sharesBuffer;
  }

  /** Builds the pad's register and returns its output. */
  private int place(PadSite site, Candidate candidate, Register bit) {
    Origin origin = originOf(candidate);
    boolean isOriginal = servesOnly(site, candidate);
    String name = origin.name() + (isOriginal ? "" : "_at_" + site.bit().name());
    Attributes marks = pads.registers().properties(candidate.role(), candidate.packing());
    if (pads.registers().arePartOfPad()) {
      marks = marks.plus(new Attribute(INSIDE_PAD, Value.of(candidate.role().name()), null));
    }
    marks = marks.plus(new Attribute("syn_preserve", Value.of(1), null));
    Register named =
        new Register(
            bit.clock(),
            bit.data(),
            bit.enable(),
            bit.reset(),
            bit.load(),
            bit.init(),
            List.of(name));
    Attributes inherited = isOriginal ? origin.attributes() : Attributes.NONE;
    int output =
        builder.add(named, origin.withName(name).withAttributes(inherited.plus(marks))).only();
    if (isOriginal) {
      moved.add(candidate.output());
      rewriter.substitute(candidate.output(), candidate.inverted() ? builder.not(output) : output);
    }
    String role = candidate.role().name().toLowerCase(Locale.ROOT);
    context
        .findings()
        .log(
            "Register %s is the %s register of pad %s"
                .formatted(origin.path(), role, site.bit().name()));
    return output;
  }

  /** Tells the placer to leave a register in the fabric, if the family has a word for that. */
  private void keepOut(Candidate candidate) {
    Attributes properties = pads.registers().properties(candidate.role(), Packing.NEVER);
    if (!properties.all().isEmpty() && moved.add(candidate.output())) {
      Origin origin = originOf(candidate);
      Signal output =
          builder.add(
              sourceBit(candidate).map(rewriter::map),
              origin.withAttributes(origin.attributes().plus(properties)));
      rewriter.substitute(candidate.output(), output.only());
    }
  }

  private void rewire(PadSite site, Map<Role, Integer> outputs) {
    if (site.isInstantiated()) {
      rewired.put(site.pad(), outputs);
      return;
    }
    PortBit.Drive drive = site.bit().drive(netlist);
    int data = outputs.getOrDefault(Role.OUTPUT, rewriter.map(drive.data()));
    int enable = rewriter.map(drive.enable());
    Integer control = outputs.get(Role.ENABLE);
    if (control != null) {
      enable = pads.controlDisables() ? builder.not(control) : control;
    }
    drives.set(site.bit(), builder.mux(enable, data, Net.Z));
  }

  private @Nullable Signal copy(int index) {
    if (netlist.cell(index) instanceof Register) {
      // A placer may act on the attribute too, and fail on a register that is not eligible.
      builder.at(withoutRequest(netlist.origin(index)));
      return RegisterForms.copyWithout(rewriter, index, moved::contains);
    }
    Map<Role, Integer> outputs = rewired.get(index);
    if (outputs == null) {
      return null;
    }
    Instance pad = (Instance) rewriter.mappedCell(index);
    Pads.Buffer buffer = pads.buffer(pad).orElseThrow();
    Map<String, Integer> byPin = new HashMap<>();
    outputs.forEach(
        (role, net) -> byPin.put(role == Role.OUTPUT ? buffer.toPad() : buffer.control(), net));
    List<Pin> pins = new ArrayList<>();
    for (Pin pin : pad.pins()) {
      Integer net = byPin.get(pin.name());
      pins.add(net == null ? pin : Pin.input(pin.name(), net));
    }
    return builder.add(pad.withPins(pins));
  }

  private static Origin withoutRequest(Origin origin) {
    List<Attribute> others =
        origin.attributes().all().stream()
            .filter(attribute -> !attribute.name().equals(PadCandidates.ATTRIBUTE))
            .toList();
    return origin.withAttributes(new Attributes(others));
  }

  /** Reports requests on ports and registers that are not wired to each other. */
  private boolean reportStrays(Set<String> portsWithRegisters) {
    for (Port port : netlist.ports()) {
      if (!portsWithRegisters.contains(port.name())) {
        Attribute request = port.origin().attributes().find(PadCandidates.ATTRIBUTE);
        refuse(request, port.name(), "no register is wired straight to a pad of it");
      }
    }
    boolean found = false;
    for (int index = 0; index < netlist.cellCount(); index++) {
      Origin origin = netlist.origin(index);
      Attribute request = origin.attributes().find(PadCandidates.ATTRIBUTE);
      if (request != null
          && netlist.cell(index) instanceof Register
          && !registersAtPads.get(index)) {
        found = true;
        refuse(request, origin.path(), "it is not wired straight to a pad");
      }
    }
    return found;
  }

  private void refuse(@Nullable Attribute request, String object, String reason) {
    if (request == null || !request.isOn()) {
      return;
    }
    if (PadCandidates.packing(request) == Packing.FORCED) {
      context.diagnostics().report(PadProblem.FORCED_REGISTER, request.span(), object, reason);
    } else {
      context.unmet(request, object, reason);
    }
  }
}
