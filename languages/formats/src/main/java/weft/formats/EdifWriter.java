package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.formats.EdifText.Name;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.ConstantCells;
import weft.netlist.Instance.Pin;
import weft.netlist.Range;

/** Writes EDIF 2 0 0. */
public final class EdifWriter {
  private static final String CELL_LIBRARY = "cells";
  private static final String DESIGN_LIBRARY = "work";
  private static final String LIBRARY_HEADER =
      "\n    (edifLevel 0)\n    (technology (numberDefinition))\n";

  private final List<WrittenModule> modules;
  private final ConstantCells constants;
  private final Writer out;
  private final Map<String, EdifCell> declared = new HashMap<>();
  private final Namespace cellIdentifiers = Namespace.ignoringCase();

  private EdifWriter(List<WrittenModule> modules, ConstantCells constants, Writer out) {
    this.modules = modules;
    this.constants = constants;
    this.out = out;
  }

  public static void write(NetlistNames names, ConstantCells constants, Writer out)
      throws IOException {
    new EdifWriter(names.modulesOutsideCores(), constants, out).writeFile();
  }

  private void writeFile() throws IOException {
    Namespace designIdentifiers = Namespace.ignoringCase();
    Name top = Name.claim(designIdentifiers, modules.getLast().name());
    List<WrittenModule> filled = modules.stream().filter(module -> !module.isCore()).toList();
    out.write("(edif " + top.definition() + "\n");
    out.write("  (edifVersion 2 0 0)\n  (edifLevel 0)\n  (keywordMap (keywordLevel 0))\n");
    out.write("  (comment \"Written by Weft\")\n");
    out.write("  (external " + CELL_LIBRARY + LIBRARY_HEADER);
    for (CellType type : cellTypes(filled)) {
      writeDeclaration(type);
    }
    for (WrittenModule module : modules) {
      if (module.isCore()) {
        writeInterface(module, Name.claim(cellIdentifiers, module.name()), CELL_LIBRARY);
        out.write(")))\n");
      }
    }
    out.write("  )\n  (library " + DESIGN_LIBRARY + LIBRARY_HEADER);
    for (WrittenModule module : filled) {
      boolean isTop = module == modules.getLast();
      writeModule(module, isTop ? top : Name.claim(designIdentifiers, module.name()));
    }
    out.write("  )\n  (design " + top.definition() + " (cellRef " + top.identifier());
    out.write(" (libraryRef " + DESIGN_LIBRARY + "))))\n");
  }

  private Iterable<CellType> cellTypes(List<WrittenModule> filled) {
    Map<String, CellType> types = new LinkedHashMap<>();
    CellType.usedIn(filled).forEach(type -> types.put(type.name(), type));
    for (ConstantCells.Driver driver : List.of(constants.zero(), constants.one())) {
      types
          .computeIfAbsent(driver.type(), CellType::primitive)
          .pins()
          .putIfAbsent(driver.pin(), Pin.output(driver.pin(), 1));
    }
    return types.values();
  }

  private void writeDeclaration(CellType type) throws IOException {
    Name name = Name.claim(cellIdentifiers, type.name());
    EdifCell cell = new EdifCell(name, CELL_LIBRARY, PortStyle.of(type.attributes()), out);
    declared.put(type.name(), cell);
    for (Pin pin : type.pins().values()) {
      cell.writePort(pin.name(), pin.direction(), Range.ofWidth(pin.width()), Attributes.NONE);
    }
    out.write(")))\n");
  }

  private EdifCell writeInterface(WrittenModule module, Name name, String library)
      throws IOException {
    PortStyle style = PortStyle.of(modules.getLast().attributes().plus(module.attributes()));
    EdifCell cell = new EdifCell(name, library, style, out);
    for (Terminal port : module.wiring().terminals()) {
      if (port.width() > 0) {
        cell.writePort(port.name(), port.direction(), port.range(), port.origin().attributes());
      }
    }
    if (module != modules.getLast()) {
      declared.put(module.name(), cell);
    }
    return cell;
  }

  private void writeModule(WrittenModule module, Name name) throws IOException {
    EdifCell cell = writeInterface(module, name, DESIGN_LIBRARY);
    out.write(")\n        (contents");
    new EdifContents(module.names(), declared, constants, out).write(cell);
    out.write(
        ")" + EdifText.properties(Map.of(), Properties.attributes(module.attributes())) + "))\n");
  }
}
