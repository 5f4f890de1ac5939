package weft.optimize.harden;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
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
    Register first =
        Register.plain(register.clock(), next, register.init(), register.names())
            .withLoad(register.load());
    Origin preserved = RegisterEdits.preserved(origin);
    Signal[] copies = {
      builder.add(first, preserved),
      copy(first, "_tmr2", preserved, builder),
      copy(first, "_tmr3", preserved, builder)
    };
    findings.add(
        new Findings.Inferred(
            "tmr",
            origin.path(),
            origin.span(),
            register.width() + " bits",
            "FF",
            copies.length * register.width(),
            ATTRIBUTE + " asks for it"));
    return builder.or(
        builder.and(copies[0], copies[1]),
        builder.and(copies[2], builder.or(copies[0], copies[1])));
  }

  /** Each bit also answers to the name of the first, so that constraints find all three. */
  private static Signal copy(Register first, String suffix, Origin origin, Builder builder) {
    return Signal.generate(
        first.width(),
        index -> {
          Register bit = first.pick(index);
          String name = bit.names().getFirst();
          Register renamed =
              Register.plain(bit.clock(), bit.data(), bit.init(), List.of(withSuffix(name, suffix)))
                  .withLoad(bit.load());
          Value original = Value.of(origin.scope().qualify(name));
          return builder
              .add(renamed, RegisterEdits.with(origin, Attributes.COPY_OF, original))
              .only();
        });
  }

  private static String withSuffix(String name, String suffix) {
    int bracket = name.endsWith("]") ? name.lastIndexOf('[') : name.length();
    return name.substring(0, bracket) + suffix + name.substring(bracket);
  }
}
