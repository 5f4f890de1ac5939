package weft.optimize.pads;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.attributes.Forwarded;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Connectivity;
import weft.netlist.Direction;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/** Gives each used port bit one pad, unless it has one already or is to have none. */
final class InsertPads {
  /** Which pads a run inserts. */
  enum Stage {
    /** Those with a tristate driver or with registers. */
    BEFORE_MAPPING,
    /** All that are missing. */
    COMPLETE,
    /** All that are missing and that the placer would not add. */
    FOR_PLACER
  }

  private final Netlist netlist;
  private final Pads pads;
  private final Stage stage;
  private final PassContext context;
  private final PadPlan plan;
  private final Loads loads;
  private final Rewriter rewriter;

  private InsertPads(Netlist netlist, Pads pads, Stage stage, PassContext context) {
    this.netlist = netlist;
    this.pads = pads;
    this.stage = stage;
    this.context = context;
    plan = new PadPlan(netlist, pads, context);
    loads = new Loads(netlist);
    rewriter = new Rewriter(netlist);
  }

  static Netlist run(Netlist netlist, Pads pads, Stage stage, PassContext context) {
    return new InsertPads(netlist, pads, stage, context).run();
  }

  private Netlist run() {
    List<PortBit> due = PortBit.allOf(netlist).stream().filter(this::isDue).toList();
    if (due.isEmpty() && (stage == Stage.BEFORE_MAPPING || !context.options().insertPads())) {
      return netlist;
    }
    PadWiring wiring = new PadWiring(rewriter);
    wiring.copyCells((index, _) -> replace(index));
    for (PortBit bit : PortBit.allOf(netlist)) {
      if (bit.drive() == Net.X && plan.needsPad(bit)) {
        wiring.connect(bit, new Pads.Sides(Net.ZERO, wiring.pin(bit)));
      }
    }
    for (PortBit bit : due) {
      rewriter.builder().at(bit.padOrigin());
      wiring.connect(bit, pads.build(rewriter.builder(), use(bit, wiring.pin(bit))));
    }
    return wiring.finish();
  }

  private boolean isDue(PortBit bit) {
    PortBit.Drive drive = bit.drive(netlist);
    boolean isUsed =
        drive.data() != Net.Z || loads.count(bit.value()) > 0 || bit.pull() != Pads.Pull.NONE;
    if (!isUsed || (drive.data() == Net.Z && bit.value() == Net.X) || !plan.needsPad(bit)) {
      return false;
    }
    return switch (stage) {
      case BEFORE_MAPPING -> !Net.isConstant(drive.enable()) || !heldRegisters(bit).isEmpty();
      case COMPLETE -> true;
      case FOR_PLACER -> !isPlain(bit);
    };
  }

  private boolean isPlain(PortBit bit) {
    return bit.port().direction() != Direction.INOUT
        && bit.pull() == Pads.Pull.NONE
        && Forwarded.of(bit.port(), bit.bit()).isEmpty()
        && plan.request(bit) == null;
  }

  private @Nullable Signal replace(int index) {
    if (isHeld(index, Role.INPUT)) {
      // The pad now does the register's work, so its readers read the pad.
      return rewriter.map(((Register) netlist.cell(index)).data());
    }
    return null;
  }

  private Pads.Use use(PortBit bit, int pin) {
    Pads.Pull pull = bit.pull();
    if (!pads.has(pull)) {
      String family = context.target().family();
      Port port = bit.port();
      context
          .diagnostics()
          .report(PadProblem.NO_SUCH_PULL, port.origin().span(), family, port.name());
    }
    Map<Role, Register> registers = heldRegisters(bit);
    registers.replaceAll((_, register) -> register.map(rewriter::map));
    PortBit.Drive drive = bit.drive(netlist);
    return new Pads.Use(
        pin,
        loads.count(bit.value()) > 0,
        drive.data() == Net.X ? Net.ZERO : rewriter.map(drive.data()),
        rewriter.map(drive.enable()),
        pull,
        registers);
  }

  /** The registers that {@link PackPadRegisters} has set aside for the inside of a pad. */
  private Map<Role, Register> heldRegisters(PortBit bit) {
    Map<Role, Register> registers = new EnumMap<>(Role.class);
    PortBit.Drive drive = bit.drive(netlist);
    for (Role role : Role.values()) {
      int cell =
          switch (role) {
            case INPUT ->
                loads.count(bit.value()) == 1 ? loads.reader(bit.value(), 0) : Connectivity.NO_CELL;
            case OUTPUT -> netlist.driverIndex(drive.data());
            case ENABLE -> netlist.driverIndex(drive.enable());
          };
      if (cell >= 0 && isHeld(cell, role) && (role != Role.INPUT || feeds(bit, cell))) {
        registers.put(role, (Register) netlist.cell(cell));
      }
    }
    return registers;
  }

  private boolean feeds(PortBit bit, int register) {
    return ((Register) netlist.cell(register)).data().only() == bit.value();
  }

  private boolean isHeld(int cell, Role role) {
    Attribute mark = netlist.origin(cell).attributes().find(PackPadRegisters.INSIDE_PAD);
    return mark != null
        && netlist.cell(cell) instanceof Register
        && mark.value().asText().equals(role.name());
  }
}
