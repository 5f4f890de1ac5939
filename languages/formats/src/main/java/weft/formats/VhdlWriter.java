package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weft.netlist.EntityHeader;

/** Writes structural VHDL that VHDL-93 and VHDL-2008 both accept. */
public final class VhdlWriter {
  private static final String CONTEXT = "library ieee;\nuse ieee.std_logic_1164.all;\n";

  private final Writer out;
  private final VhdlIdentifiers unitNames = new VhdlIdentifiers();
  private final Map<String, String> unitsByType = new HashMap<>();
  private final Map<String, Map<String, String>> portsByType = new HashMap<>();

  private final VhdlArchitecture.Units units =
      new VhdlArchitecture.Units() {
        @Override
        public String identifier(String type) {
          return unitsByType.computeIfAbsent(type, unitNames::claim);
        }

        @Override
        public Map<String, String> ports(String type) {
          return portsByType.getOrDefault(type, Map.of());
        }
      };

  private VhdlWriter(Writer out) {
    this.out = out;
  }

  /**
   * Writes a design.
   *
   * @param modules each after those that it instantiates, so the top is the last
   * @param header that of the top's source
   * @param models VHDL for the simulation of primitives, as {@link VhdlModels} describes
   */
  public static void write(
      List<NetlistNames> modules, EntityHeader header, String models, Writer out)
      throws IOException {
    out.write("-- Written by Weft\n");
    Set<String> types = new TreeSet<>();
    for (NetlistNames module : modules) {
      module.wiring().components().forEach(component -> types.add(component.type()));
    }
    out.write(VhdlModels.neededBy(types, models));
    VhdlWriter writer = new VhdlWriter(out);
    writer.units.identifier(modules.getLast().netlist().name());
    for (NetlistNames module : modules.subList(0, modules.size() - 1)) {
      writer.writeModule(module, EntityHeader.NONE, false);
    }
    writer.writeModule(modules.getLast(), header, true);
  }

  private void writeModule(NetlistNames names, EntityHeader header, boolean isTop)
      throws IOException {
    VhdlIdentifiers identifiers = new VhdlIdentifiers();
    for (CellType type : CellType.usedIn(names.wiring())) {
      identifiers.reserve(units.identifier(type.name()));
    }
    header.libraries().forEach(identifiers::reserve);
    VhdlPorts ports = new VhdlPorts(names.netlist(), header, identifiers, isTop);
    portsByType.put(names.netlist().name(), ports.identifiers());
    String entity = units.identifier(names.netlist().name());
    writeEntity(entity, header, ports);
    new VhdlArchitecture(names, ports, identifiers, units, out).write(entity);
  }

  private void writeEntity(String entity, EntityHeader header, VhdlPorts ports) throws IOException {
    out.write("\n" + CONTEXT);
    for (String library : header.libraries()) {
      out.write("library " + library + ";\n");
    }
    List<String> generics = new ArrayList<>();
    for (EntityHeader.Generic generic : header.generics()) {
      generics.add(generic.identifier() + " : " + generic.subtype() + " := " + generic.value());
    }
    out.write("\nentity " + entity + " is\n");
    out.write(VhdlText.clause("  ", "generic", generics));
    out.write(VhdlText.clause("  ", "port", ports.declarations()));
    out.write("end entity;\n\n");
  }
}
