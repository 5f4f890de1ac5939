package weft.flow.proof;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.device.PrimitiveLibrary;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.elaborate.SourceInput;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.optimize.Findings;
import weft.optimize.PassContext;
import weft.optimize.structure.Flatten;
import weft.optimize.structure.LowerTristates;
import weft.verilog.VerilogFrontEnd;

/** Reads a netlist file of any tool as a flat netlist of the family's primitives. */
public final class NetlistReader {
  private final Netlist source;
  private final PassContext context;

  /** Reads the netlists of a source, which gives them their top's name. */
  public NetlistReader(Netlist source, PassContext context) {
    this.source = source;
    this.context = context;
  }

  /** Ends the run if the file has errors. Warnings are meant for authors, and so are dropped. */
  public Netlist read(Path file) {
    Diagnostics own = new Diagnostics();
    try {
      return flatten(elaborate(file, own), own);
    } finally {
      own.all().stream()
          .filter(message -> message.severity() == Severity.ERROR)
          .forEach(context.diagnostics()::report);
    }
  }

  private Design elaborate(Path file, Diagnostics diagnostics) {
    ElaborationOptions options =
        ElaborationOptions.builder().primitives(new PrimitiveLibrary(context.target())).build();
    Design design =
        Compilation.read(
                List.of(new VerilogFrontEnd()),
                List.of(SourceInput.of(file)),
                options,
                diagnostics,
                context.workers())
            .elaborateUnit(source.name(), Map.of());
    diagnostics.stopOnErrors();
    if (design == null) {
      throw diagnostics.fatal(ProofProblem.NO_TOP.at(null, file, source.name()));
    }
    return design;
  }

  private Netlist flatten(Design design, Diagnostics diagnostics) {
    PassContext quiet =
        new PassContext(
            context.target(),
            context.options(),
            diagnostics,
            new Findings(),
            context.workers(),
            context.progress());
    return LowerTristates.run(Flatten.run(design, diagnostics), quiet);
  }
}
