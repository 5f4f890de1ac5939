package weft.lint.node;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.design.Subject;

/** Builds the model of each language once in a run, and only if a rule needs it. */
public final class SourceModels {
  private final Map<Hdl, SourceModel> models = new EnumMap<>(Hdl.class);
  private final Diagnostics errors;

  public SourceModels(Diagnostics errors) {
    this.errors = errors;
  }

  /** Null if there is no source in the language. */
  public @Nullable SourceModel of(Subject subject, Hdl language) {
    boolean isEmpty = language == Hdl.VHDL ? subject.vhdl().isEmpty() : subject.verilog().isEmpty();
    return isEmpty ? null : models.computeIfAbsent(language, _ -> build(subject, language));
  }

  private SourceModel build(Subject subject, Hdl language) {
    SourceFile first =
        language == Hdl.VHDL
            ? subject.vhdl().getFirst().file()
            : subject.verilog().getFirst().file();
    Node source = new Node(NodeKind.DESIGN, new Span(first, 0, 0), null);
    Resolution resolution = new Resolution(subject.outlines());
    switch (language) {
      case VHDL -> {
        VhdlDeclarationNodes builder = new VhdlDeclarationNodes(resolution);
        subject.vhdl().forEach(file -> file.units().forEach(unit -> builder.addUnit(source, unit)));
      }
      case VERILOG -> {
        VerilogItemNodes builder = new VerilogItemNodes(resolution);
        subject.verilog().forEach(file -> builder.addAll(source, file.items()));
      }
    }
    HardwareNodes hardware = new HardwareNodes(source, resolution);
    subject.tops().forEach(top -> hardware.add(top, top.hardware(subject.target(), errors)));
    return new SourceModel(language, source);
  }
}
