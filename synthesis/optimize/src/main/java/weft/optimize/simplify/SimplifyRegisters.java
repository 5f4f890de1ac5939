package weft.optimize.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.Findings;
import weft.optimize.RegisterEdits;

/** Removes register bits that can only ever hold one value, or that load just what another does. */
public final class SimplifyRegisters {
  /** A global attribute under which constant registers stay. */
  public static final String KEEPS_CONSTANTS = Attribute.PRIVATE + "keeps_constant_registers";

  /** A global attribute under which equal registers stay apart. */
  public static final String KEEPS_DUPLICATES = Attribute.PRIVATE + "keeps_duplicate_registers";

  /** Stands in a signature for a bit's own output. */
  private static final int SELF = -1;

  private static final int VARIES = -1;

  private record Signature(Clock clock, boolean resetNeedsEnable, Signal nets) {}

  private final RegisterReplacements replacements;
  private final boolean keepsConstants;
  private final boolean keepsDuplicates;
  private final Map<Signature, Integer> firstWithSignature = new HashMap<>();

  private SimplifyRegisters(Netlist netlist) {
    replacements = new RegisterReplacements(netlist);
    keepsConstants = netlist.header().attributes().isOn(KEEPS_CONSTANTS);
    keepsDuplicates = netlist.header().attributes().isOn(KEEPS_DUPLICATES);
  }

  /** Whether a design lets both constant and duplicate registers go. */
  public static boolean isUnrestricted(Netlist netlist) {
    Attributes global = netlist.header().attributes();
    return !global.isOn(KEEPS_CONSTANTS) && !global.isOn(KEEPS_DUPLICATES);
  }

  /** The simpler netlist, if any register could go. */
  public static Optional<Netlist> run(Netlist netlist, Findings findings) {
    SimplifyRegisters pass = new SimplifyRegisters(netlist);
    for (int index : pipelineOrder(netlist)) {
      Register register = (Register) netlist.cell(index);
      for (int bit = 0; bit < register.width(); bit++) {
        pass.examine(netlist.firstNet(index) + bit, register.pick(bit));
      }
    }
    return pass.replacements.apply(findings);
  }

  /** Each register after the one that feeds it directly, so that a whole chain goes in one run. */
  private static IntArrayList pipelineOrder(Netlist netlist) {
    IntArrayList order = new IntArrayList();
    boolean[] seen = new boolean[netlist.cellCount()];
    for (int last = 0; last < netlist.cellCount(); last++) {
      IntArrayList chain = new IntArrayList();
      int index = last;
      while (index >= 0 && !seen[index] && netlist.cell(index) instanceof Register register) {
        seen[index] = true;
        if (!RegisterEdits.isPreserved(netlist.origin(index))) {
          chain.push(index);
        }
        index = register.width() == 0 ? -1 : netlist.driverIndex(register.data().get(0));
      }
      while (!chain.isEmpty()) {
        order.add(chain.popInt());
      }
    }
    return order;
  }

  private void examine(int output, Register source) {
    Register bit = source.map(replacements::current);
    int constant = onlyValue(output, bit);
    if (constant != VARIES && !keepsConstants) {
      replacements.replace(output, constant);
      return;
    }
    Signal nets =
        Signal.concat(
            List.of(
                bit.controls(), bit.data(), bit.reset().value(), bit.load().value(), bit.init()));
    Signature signature =
        new Signature(
            bit.clock(), bit.reset().needsEnable(), nets.map(net -> net == output ? SELF : net));
    Integer twin = firstWithSignature.putIfAbsent(signature, output);
    if (twin != null && !keepsDuplicates) {
      replacements.replace(output, twin);
    }
  }

  /** The one constant that the bit starts with and is ever given, X aside; else {@link #VARIES}. */
  private static int onlyValue(int output, Register bit) {
    boolean clocked = !Net.isConstant(bit.clock().net());
    int[] sources = {
      bit.init().only(),
      clocked && bit.enable() != Net.ZERO ? bit.data().only() : Net.X,
      clocked && bit.reset().exists() ? bit.reset().value().only() : Net.X,
      bit.load().exists() ? bit.load().value().only() : Net.X
    };
    int value = Net.X;
    for (int source : sources) {
      if (source != Net.X && source != output) {
        if (!Net.isKnown(source) || (value != Net.X && value != source)) {
          return VARIES;
        }
        value = source;
      }
    }
    // A register that is never written is one fixed value, not a fresh don't-care at each use.
    return value == Net.X ? Net.ZERO : value;
  }
}
