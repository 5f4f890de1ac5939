package weft.vhdl;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import weft.elaborate.DesignLibrary;
import weft.elaborate.FrontEnd;
import weft.elaborate.LanguageStandard;
import weft.elaborate.SourceInput;
import weft.elaborate.Workspace;
import weft.vhdl.run.RunObserver;
import weft.vhdl.syntax.VhdlSource;
import weft.vhdl.unit.VhdlReader;

/** VHDL-87, 93 and 2008. */
public final class VhdlFrontEnd implements FrontEnd {
  private static final Set<String> EXTENSIONS = Set.of("vhd", "vhdl", "vhdp", "vhm");

  private final Consumer<VhdlSource> listener;
  private final RunObserver observer;

  public VhdlFrontEnd() {
    this(_ -> {}, RunObserver.NONE);
  }

  /** Also shows each file to a listener once it is parsed, in the order read. */
  public VhdlFrontEnd(Consumer<VhdlSource> listener, RunObserver observer) {
    this.observer = observer;
    this.listener = listener;
  }

  @Override
  public boolean reads(SourceInput input) {
    String name = input.path().toString().toLowerCase(Locale.ROOT);
    return input.standard() == null
        ? EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
        : input.standard() == LanguageStandard.VHDL;
  }

  @Override
  public Reader open(Workspace workspace, DesignLibrary library) {
    return new VhdlReader(workspace, library, listener, observer);
  }
}
