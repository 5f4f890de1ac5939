package weft.lint.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import weft.base.SourceFile;
import weft.base.Span;
import weft.netlist.Netlist;
import weft.verilog.VerilogSource;
import weft.verilog.syntax.Item;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.UnitSyntax;
import weft.vhdl.syntax.VhdlSource;

/** Tells which unit a place in the sources belongs to, and where that unit is instantiated. */
public final class Units {
  /** A unit's name, and the offset at which its text ends. */
  private record Extent(String name, int end) {}

  private final Map<SourceFile, NavigableMap<Integer, Extent>> extents = new HashMap<>();
  private final Map<SourceFile, String> includers = new HashMap<>();
  private final Map<String, List<String>> instances = new HashMap<>();

  public Units(Subject subject) {
    subject.verilog().forEach(this::addVerilog);
    subject.vhdl().forEach(this::addVhdl);
    for (Top top : subject.tops()) {
      addInstances(top.design().top(), List.of(top.name()));
      top.design().modules().forEach((type, module) -> addInstances(module, top.pathsOf(type)));
    }
  }

  /** The module, entity or package around a place; empty outside any. */
  public String around(Span span) {
    NavigableMap<Integer, Extent> inFile = extents.get(span.file());
    Map.Entry<Integer, Extent> entry = inFile == null ? null : inFile.floorEntry(span.start());
    return entry != null && span.start() < entry.getValue().end()
        ? entry.getValue().name()
        : includers.getOrDefault(span.file(), "");
  }

  /** The paths of a unit's instances, each from the name of its top. */
  public List<String> instancesOf(String unit) {
    return instances.getOrDefault(unit, List.of());
  }

  private void addVerilog(VerilogSource source) {
    for (Item item : source.items()) {
      if (item instanceof Item.Definition unit) {
        addVerilogUnit(unit.name().text(), unit.extent(), unit.items());
      } else if (item instanceof Item.PackageDefinition unit) {
        addVerilogUnit(unit.name().text(), unit.extent(), unit.items());
      }
    }
  }

  private void addVerilogUnit(String name, Span span, List<Item> items) {
    add(span.file(), span.start(), new Extent(name, span.end()));
    for (Item item : items) {
      if (item.span().file() != span.file()) {
        includers.putIfAbsent(item.span().file(), name);
      }
    }
  }

  /** A unit starts after the last semicolon before its context clause, and lasts to the next. */
  private void addVhdl(VhdlSource source) {
    Map<String, String> entities = new HashMap<>();
    for (UnitSyntax unit : source.units()) {
      var name = unit.unit().name();
      if (unit.unit() instanceof DeclarationSyntax.Architecture body) {
        name = body.entity();
      }
      entities.putIfAbsent(name.key(), name.text());
      int start = source.file().text().lastIndexOf(';', firstName(unit).start()) + 1;
      String spelling = entities.getOrDefault(name.key(), name.text());
      add(source.file(), start, new Extent(spelling, Integer.MAX_VALUE));
    }
  }

  private static Span firstName(UnitSyntax unit) {
    return switch (unit.context().isEmpty() ? unit.unit() : unit.context().getFirst()) {
      case DeclarationSyntax.Library clause -> clause.names().getFirst().span();
      case DeclarationSyntax.Use clause -> clause.names().getFirst().span();
      case DeclarationSyntax.ContextReference clause -> clause.names().getFirst().span();
      default -> unit.unit().name().span();
    };
  }

  private void add(SourceFile file, int start, Extent extent) {
    extents.computeIfAbsent(file, _ -> new TreeMap<>()).put(start, extent);
  }

  private void addInstances(Netlist module, List<String> paths) {
    Span header = module.header().span();
    String unit = header == null ? module.name() : around(header);
    instances.computeIfAbsent(unit, _ -> new ArrayList<>()).addAll(paths);
  }
}
