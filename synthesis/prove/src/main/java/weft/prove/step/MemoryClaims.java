package weft.prove.step;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/** What is claimed of the memories of a step: that each pair holds the same words. */
final class MemoryClaims {
  private final Step step;
  private final Pairing pairing;
  private final Induction induction;
  private final BitSet visited = new BitSet();

  MemoryClaims(Step step, Pairing pairing, Induction induction) {
    this.step = step;
    this.pairing = pairing;
    this.induction = induction;
  }

  private int partner(int memory) {
    int cell = pairing.partner(step.before().driverIndex(memory));
    return cell == Netlist.NO_CELL ? Net.X : step.after().firstNet(cell);
  }

  /** Whether a memory before goes with its image, which then has to be shown. */
  boolean isPaired(int memory) {
    visit(memory);
    return partner(memory) != Net.X && partner(memory) == step.image(memory);
  }

  private void visit(int memory) {
    if (visited.get(memory) || partner(memory) == Net.X) {
      return;
    }
    visited.set(memory);
    induction.later(
        () -> {
          if (partner(memory) != step.image(memory)
              || !induction.isAlike(step.before().driverIndex(memory))) {
            // A pair has equal contents, so only the writes can part them.
            induction.require(
                Doubt.describe(step.before(), memory),
                moment -> moment == Moment.START ? Aig.FALSE : writesDiffer(memory),
                () -> {});
          }
        });
  }

  private int writesDiffer(int memory) {
    Gates gates = induction.world.gates;
    int depth = ((Memory) step.before().cell(step.before().driverIndex(memory))).depth();
    Trit[] address = induction.world.anyAddress(Signal.bitsToNumber(depth));
    Trit[] actual = induction.after.ownWord(partner(memory), address, Moment.NEXT);
    Trit[] allowed = induction.before.ownWord(memory, address, Moment.NEXT);
    int differs = Aig.FALSE;
    for (int bit = 0; bit < allowed.length; bit++) {
      differs = gates.aig().or(differs, gates.violation(allowed[bit], actual[bit]));
    }
    return differs;
  }

  Trit @Nullable [] wordBefore(int memory, Trit[] address, Moment moment) {
    visit(memory);
    return partner(memory) == Net.X ? null : induction.after.word(partner(memory), address, moment);
  }

  /** The words of a ROM that both sides have do not matter, and would only make the graph large. */
  Trit @Nullable [] wordAfter(int memory, Trit[] address, Moment moment) {
    int cell = step.after().driverIndex(memory);
    boolean isSharedRom =
        pairing.isPartner(cell) && ((Memory) step.after().cell(cell)).writes().isEmpty();
    return isSharedRom && moment != Moment.START
        ? induction.after.store(memory).read(address)
        : null;
  }
}
