package weft.optimize.harden;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Findings;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;
import weft.optimize.RegisterEdits;

/**
 * Triple modular redundancy: three flip-flops for each bit, and a vote. A bit that holds reloads
 * the vote, so an upset is gone after the next clock edge.
 */
public final class TripleRegisters {
  private static final String ATTRIBUTE = "syn_radhardlevel";
  private static final int COPIES = 3;

  private TripleRegisters() {}

  public static Netlist run(Netlist netlist, PassContext context) {
    Set<Attribute> warned = new HashSet<>();
    BitSet chosen = new BitSet();
    for (int index = 0; index < netlist.cellCount(); index++) {
      Attribute level =
          netlist.cell(index) instanceof Register
              ? netlist.origin(index).inherited(ATTRIBUTE)
              : null;
      if (level != null) {
        boolean triples = level.keyword().startsWith("tmr");
        chosen.set(index, triples);
        if (level.keyword().endsWith("cc") && warned.add(level)) {
          context
              .diagnostics()
              .report(
                  OptimizeProblem.ANTIFUSE_STYLE,
                  level.span(),
                  level.keyword(),
                  triples ? "tmr" : "none");
        }
      }
    }
    return chosen.isEmpty()
        ? netlist
        : Rewriter.rewrite(
            netlist,
            (index, rewriter) ->
                chosen.get(index) ? triple(index, rewriter, context.findings()) : null);
  }

  private static Signal triple(int index, Rewriter rewriter, Findings findings) {
    Origin origin = rewriter.source().origin(index);
    Builder builder = rewriter.builder().at(origin.anonymous());
    Register register = (Register) rewriter.mappedCell(index);
    Signal next =
        RegisterEdits.next(builder, register, rewriter.map(rewriter.source().output(index)));
    Signal[] copies = new Signal[COPIES];
    for (int copy = 0; copy < COPIES; copy++) {
      String suffix = "_tmr" + (copy + 1);
      List<String> names = register.names().stream().map(name -> withSuffix(name, suffix)).toList();
      // The first keeps its name, so that constraints still find the register.
      Register one =
          Register.plain(
              register.clock(), next, register.init(), copy == 0 ? register.names() : names);
      copies[copy] = builder.add(one.withLoad(register.load()), RegisterEdits.preserved(origin));
    }
    findings.add(
        new Findings.Inferred(
            "tmr",
            origin.path(),
            origin.span(),
            register.width() + " bits",
            "FF",
            COPIES * register.width(),
            ATTRIBUTE + " asks for it"));
    return builder.or(
        builder.and(copies[0], copies[1]),
        builder.and(copies[2], builder.or(copies[0], copies[1])));
  }

  private static String withSuffix(String name, String suffix) {
    int bracket = name.endsWith("]") ? name.lastIndexOf('[') : name.length();
    return name.substring(0, bracket) + suffix + name.substring(bracket);
  }
}
