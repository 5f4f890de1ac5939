package weft.lint.source;

import java.util.HashSet;
import java.util.Set;
import weft.base.Span;
import weft.lint.design.Subject;
import weft.lint.design.Top;
import weft.lint.design.VerilogEvidence;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.verilog.syntax.Item;

/** What the netlists show of the source text that made them, under any parameters. */
final class BuiltLogic {
  private final Set<Span> processes = new HashSet<>();
  private final Set<Span> latches = new HashSet<>();
  private final Set<Span> divisions = new HashSet<>();

  BuiltLogic(Subject subject) {
    for (Top top : subject.tops()) {
      addCells(top.design().top());
      top.design().modules().values().forEach(this::addCells);
    }
    for (VerilogEvidence.Region region : subject.evidence().verilog().regions()) {
      if (!region.body().instances().isEmpty()) {
        region.items().stream()
            .filter(Item.Procedure.class::isInstance)
            .forEach(item -> processes.add(item.span()));
      }
    }
  }

  private void addCells(Netlist module) {
    for (int cell = 0; cell < module.cellCount(); cell++) {
      Span span = module.origin(cell).span();
      if (span != null && module.cell(cell) instanceof Cell.Latch) {
        latches.add(span);
      } else if (span != null && module.cell(cell) instanceof Cell.Divide) {
        divisions.add(span);
      }
    }
  }

  /** Whether a Verilog process has been turned into hardware. */
  boolean holds(Span process) {
    return processes.contains(process);
  }

  boolean makesLatch(Span process) {
    return latches.contains(process);
  }

  boolean divides(Span expression) {
    return divisions.contains(expression);
  }
}
