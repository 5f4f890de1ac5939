package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.elaborate.DesignLibrary;
import weft.elaborate.DesignUnit;
import weft.elaborate.FrontEnd;
import weft.elaborate.SourceInput;
import weft.elaborate.Workspace;
import weft.vhdl.analysis.Analysis;
import weft.vhdl.run.Context;
import weft.vhdl.run.RunObserver;
import weft.vhdl.syntax.VhdlSource;
import weft.vhdl.tree.UnitSummary;

/** Reads the VHDL files of one compilation. It costs nothing until there is one. */
public final class VhdlReader implements FrontEnd.Reader {
  private final Workspace workspace;
  private final DesignLibrary library;
  private final Consumer<VhdlSource> listener;
  private final RunObserver observer;
  private @Nullable Context context;

  public VhdlReader(
      Workspace workspace,
      DesignLibrary library,
      Consumer<VhdlSource> listener,
      RunObserver observer) {
    this.observer = observer;
    this.listener = listener;
    this.workspace = workspace;
    this.library = library;
  }

  @Override
  public List<DesignUnit> read(List<SourceInput> inputs) {
    if (inputs.isEmpty()) {
      return List.of();
    }
    if (context == null) {
      context = new Context(workspace, Analysis.open(workspace, library, listener), observer);
    }
    List<DesignUnit> units = new ArrayList<>();
    for (UnitSummary summary : context.libraries().read(inputs)) {
      units.add(new EntityUnit(context, summary, null));
    }
    return units;
  }

  @Override
  public @Nullable DesignUnit primitive(String name) {
    return null;
  }
}
