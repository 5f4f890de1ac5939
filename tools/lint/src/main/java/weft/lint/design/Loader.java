package weft.lint.design;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Stop;
import weft.base.Workers;
import weft.device.Target;
import weft.elaborate.Compilation;
import weft.elaborate.DesignUnit;
import weft.elaborate.ElaborationOptions;
import weft.elaborate.FrontEnd;
import weft.flow.FrontEnds;
import weft.flow.Request;
import weft.flow.options.Technology;
import weft.lint.outline.Outlines;
import weft.netlist.Design;
import weft.tcl.Console;
import weft.verilog.VerilogFrontEnd;
import weft.verilog.VerilogSource;
import weft.vhdl.VhdlFrontEnd;
import weft.vhdl.syntax.VhdlSource;

/** Runs the front ends, and carries on past an error so that it hides as little as it can. */
public final class Loader {
  private final Request request;
  private final Workers workers;
  private final Diagnostics pending = new Diagnostics();
  private final Set<Diagnostic> messages = new LinkedHashSet<>();
  private final List<VerilogSource> verilog = new ArrayList<>();
  private final List<VhdlSource> vhdl = new ArrayList<>();
  private final List<Top> tops = new ArrayList<>();

  private Loader(Request request) {
    this.request = request;
    this.workers = new Workers(request.options().jobs());
  }

  /**
   * Reads and elaborates a request's sources.
   *
   * @throws Stop after reporting that the options allow no reading at all
   */
  public static Subject load(Request request, Console console, Diagnostics errors) {

    Target target = Technology.target(request.options(), errors);
    ElaborationOptions settings =
        FrontEnds.settings(request, target, errors)
            .autoInferBlackBox(true)
            .keepsSource(true)
            .build();
    errors.stopOnErrors();
    return new Loader(request).load(settings, target, console);
  }

  private Subject load(ElaborationOptions settings, Target target, Console console) {
    List<FrontEnd> languages =
        List.of(new VerilogFrontEnd(verilog::add), new VhdlFrontEnd(vhdl::add));
    Compilation compilation =
        Compilation.readDespiteErrors(languages, request.sources(), settings, pending, workers);
    messages.addAll(pending.drain());
    List<DesignUnit> roots = new ArrayList<>();
    attempt(() -> roots.addAll(compilation.tops()));
    for (DesignUnit root : roots) {
      attempt(() -> addTop(compilation.build(root)));
    }
    return new Subject(
        verilog.stream().filter(source -> !source.isBroken()).toList(),
        vhdl.stream().filter(source -> !source.isBroken()).toList(),
        outlines(),
        List.copyOf(tops),
        List.copyOf(messages),
        compilation.filesRead(),
        request,
        target,
        workers,
        console);
  }

  private Outlines outlines() {
    return Outlines.of(
        verilog.stream()
            .filter(source -> !source.isBroken())
            .flatMap(source -> source.items().stream())
            .toList(),
        vhdl.stream()
            .filter(source -> !source.isBroken())
            .flatMap(source -> source.units().stream())
            .toList());
  }

  private void addTop(@Nullable Design design) {
    if (design != null) {
      tops.add(new Top(design));
    }
  }

  /** Each step starts with no errors, as the front ends give up once there is one. */
  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Stop _) {
      // Its errors are among the messages.
    }
    messages.addAll(pending.drain());
  }
}
