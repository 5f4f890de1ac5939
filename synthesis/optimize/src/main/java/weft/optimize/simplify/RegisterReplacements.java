package weft.optimize.simplify;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Findings;
import weft.optimize.blocks.Directives;

/** Register bits to be replaced by a constant or by another register's bit, which stays. */
final class RegisterReplacements {
  private final Netlist netlist;
  private final Int2IntOpenHashMap replacements = new Int2IntOpenHashMap();

  RegisterReplacements(Netlist netlist) {
    this.netlist = netlist;
  }

  /** Registers that differ in their protection against upsets are no duplicates. */
  void replace(int output, int replacement) {
    if (Net.isConstant(replacement) || isTripled(output) == isTripled(replacement)) {
      replacements.put(output, replacement);
    }
  }

  private boolean isTripled(int output) {
    return Directives.triples(netlist.origin(netlist.driverIndex(output)));
  }

  /** What a net will be once the replacements so far are made. */
  int current(int net) {
    return replacements.getOrDefault(net, net);
  }

  Optional<Netlist> apply(Findings findings) {
    if (replacements.isEmpty()) {
      return Optional.empty();
    }
    Rewriter rewriter = new Rewriter(netlist);
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      if (replacements.containsKey(net)) {
        rewriter.substitute(net, rewriter.map(current(net)));
      }
    }
    return Optional.of(rewriter.run((index, _) -> remainder(index, rewriter, findings)));
  }

  private @Nullable Signal remainder(int index, Rewriter rewriter, Findings findings) {
    if (!(netlist.cell(index) instanceof Register register)) {
      return null;
    }
    RemovalLog log = new RemovalLog(netlist.origin(index));
    IntArrayList kept = new IntArrayList();
    for (int bit = 0; bit < register.width(); bit++) {
      int net = netlist.firstNet(index) + bit;
      if (replacements.containsKey(net)) {
        note(register.names().get(bit), current(net), log);
      } else {
        kept.add(bit);
      }
    }
    log.writeTo(findings);
    int[] bits = kept.toIntArray();
    Signal output = rewriter.builder().add(register.pick(bits).map(rewriter::map));
    return output.spread(bits, register.width());
  }

  private void note(String bit, int replacement, RemovalLog log) {
    if (Net.isConstant(replacement)) {
      log.add(bit, "it is always " + Net.toBit(replacement).symbol());
    } else {
      log.addDuplicate(bit, netlist.origin(netlist.driverIndex(replacement)).path());
    }
  }
}
