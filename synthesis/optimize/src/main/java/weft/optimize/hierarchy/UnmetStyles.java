package weft.optimize.hierarchy;

import java.util.List;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.optimize.Findings.Inferred;
import weft.optimize.PassContext;
import weft.optimize.blocks.Directives;

/**
 * Warns of signals that ask for a kind of block where no such structure was found. Inference only
 * answers for the structures that it finds, so it never sees these requests.
 */
public final class UnmetStyles {
  private record Style(String name, Set<String> blocks, Set<String> kinds, String structure) {}

  private static final List<Style> STYLES =
      List.of(
          new Style(
              "syn_ramstyle",
              Set.of("block_ram", "select_ram", "uram"),
              Set.of("ram", "rom", "shift"),
              "memory"),
          new Style("syn_romstyle", Set.of("block_rom"), Set.of("rom", "ram"), "ROM"),
          new Style(
              "syn_srlstyle",
              Set.of("select_srl", "noextractff_srl", "distributed", "block_ram"),
              Set.of("shift", "ram"),
              "shift register"),
          new Style("syn_dspstyle", Set.of("dsp48", "simd"), Set.of("dsp"), "multiplier or adder"),
          new Style("syn_multstyle", Set.of("block_mult"), Set.of("dsp"), "multiplier"));

  private final PassContext context;
  private final List<Inferred> inferred;

  private UnmetStyles(PassContext context) {
    this.context = context;
    inferred = context.findings().inferred();
  }

  /** Takes the netlist as it was before mapping, once mapping is done. */
  public static void report(Netlist flat, PassContext context) {
    UnmetStyles styles = new UnmetStyles(context);
    for (int index = 0; index < flat.cellCount(); index++) {
      if (flat.cell(index) instanceof Register) {
        styles.check(flat.origin(index));
        styles.checkTripled(flat.origin(index), "it went into a RAM block or was optimised away");
      } else if (flat.cell(index) instanceof Cell.Latch) {
        styles.checkTripled(flat.origin(index), "it is a latch");
      }
    }
    flat.names().forEach(name -> styles.check(name.origin()));
  }

  private void checkTripled(Origin register, String reason) {
    Attribute request = register.attributes().find("syn_radhardlevel");
    String object = withoutIndices(register);
    if (request != null
        && Directives.triples(register)
        && context.findings().attributes().isApplied(request, object)
        && inferred.stream()
            .noneMatch(found -> found.kind().equals("tmr") && found.name().startsWith(object))) {
      context.unmet(request, object, reason);
    }
  }

  private static String withoutIndices(Origin signal) {
    return signal.path().replaceFirst("(\\[-?\\d+])+$", "");
  }

  private void check(Origin signal) {
    for (Style style : signal.attributes().isEmpty() ? List.<Style>of() : STYLES) {
      Attribute request = signal.attributes().find(style.name());
      if (request != null
          && !request.isOfModule()
          && request.items().stream().anyMatch(style.blocks()::contains)) {
        check(signal, style, request);
      }
    }
  }

  private void check(Origin signal, Style style, Attribute request) {
    String object = withoutIndices(signal);
    if (context.findings().attributes().isApplied(request, object)
        && inferred.stream()
            .noneMatch(found -> style.kinds().contains(found.kind()) && mayBeFor(found, signal))) {
      context.unmet(request, object, "no " + style.structure() + " is found there");
    }
  }

  /** A structure is often named after a neighbour of the signal, so its module is near enough. */
  private static boolean mayBeFor(Inferred found, Origin signal) {
    return found.name().startsWith(signal.scope().qualify("")) || found.name().indexOf('.') < 0;
  }
}
