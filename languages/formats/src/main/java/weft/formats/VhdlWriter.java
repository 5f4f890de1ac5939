package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weft.netlist.EntityHeader;
import weft.netlist.Instance;

/** Writes structural VHDL that VHDL-93 and VHDL-2008 both accept. */
public final class VhdlWriter {
  private static final String CONTEXT = "library ieee;\nuse ieee.std_logic_1164.all;\n";

  private final Writer out;
  private final VhdlModels models;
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

        @Override
        public @Nullable String modelled(String type) {
          return models.component(type);
        }
      };

  private VhdlWriter(VhdlModels models, Writer out) {
    this.models = models;
    this.out = out;
  }

  /**
   * Writes a design.
   *
   * @param header that of the top's source
   * @param models VHDL for the simulation of primitives, as {@link VhdlModels} describes
   */
  public static void write(NetlistNames design, EntityHeader header, String models, Writer out)
      throws IOException {
    List<WrittenModule> modules = design.modules();
    out.write("-- Written by Weft\n");
    Set<String> primitives = new TreeSet<>();
    for (WrittenModule module : modules) {
      for (Wiring.Component component : module.wiring().components()) {
        if (component.instance().kind() == Instance.Kind.PRIMITIVE) {
          primitives.add(component.type());
        }
      }
    }
    VhdlWriter writer = new VhdlWriter(new VhdlModels(primitives, models), out);
    out.write(writer.models.text());
    // Primitives keep their names, and then the top, whatever else differs from them only in case.
    primitives.forEach(writer.units::identifier);
    writer.units.identifier(modules.getLast().name());
    for (WrittenModule module : modules.subList(0, modules.size() - 1)) {
      writer.writeModule(module, EntityHeader.NONE, false);
    }
    writer.writeModule(modules.getLast(), header, true);
  }

  private void writeModule(WrittenModule module, EntityHeader header, boolean isTop)
      throws IOException {
    VhdlIdentifiers identifiers = new VhdlIdentifiers();
    for (Wiring.Component component : module.wiring().components()) {
      identifiers.reserve(units.identifier(component.type()));
    }
    header.libraries().forEach(identifiers::reserve);
    VhdlPorts ports = new VhdlPorts(module.wiring(), header, identifiers, isTop);
    portsByType.put(module.name(), ports.identifiers());
    String entity = units.identifier(module.name());
    writeEntity(entity, header, ports);
    new VhdlArchitecture(module.names(), ports, identifiers, units, out).write(entity);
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
