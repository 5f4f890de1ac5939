package weft.formats.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Stop;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Reads the netlist views of EDIF 2 0 0. Identifiers ignore the case of their letters. */
final class EdifNetlist {
  private static final int MOST_PORT_BITS = 1 << 20;
  private static final int MOST_BITS = 100_000_000;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern RANGED =
      Pattern.compile("(.+)[\\[(<](-?\\d{1,9}):(-?\\d{1,9})[])>]");
  private static final Pattern INDEXED = Pattern.compile("(.+)[\\[(<](\\d{1,5})[])>]");

  /** A port of a cell. One bit of a primitive's pin may be a port of its own, at an offset. */
  private record Terminal(String name, Direction direction, Range range, int offset, Span span) {}

  private record Definition(String name, Map<String, Terminal> ports, boolean hasContents) {
    /** The constant that a cell drives, or Z if it is no such cell. */
    int constant() {
      return hasContents || ports.size() != 1
          ? Net.Z
          : switch (name.toUpperCase(Locale.ROOT)) {
            case "GND", "VLO" -> Net.ZERO;
            case "VCC", "VHI" -> Net.ONE;
            default -> Net.Z;
          };
    }
  }

  /** An instance, or the module itself, with the wires that have reached its pins so far. */
  private record Use(Definition cell, Map<String, IntArrayList> pins) {}

  private final SourceFile file;
  private final CellLibrary library;
  private final Diagnostics diagnostics;
  private final Map<String, Definition> cells = new HashMap<>();
  private String currentLibrary = "";
  private long bits;

  private EdifNetlist(SourceFile file, CellLibrary library, Diagnostics diagnostics) {
    this.file = file;
    this.library = library;
    this.diagnostics = diagnostics;
  }

  static List<ReadModule> read(SourceFile file, CellLibrary library, Diagnostics diagnostics) {
    return new EdifNetlist(file, library, diagnostics).readFile(Form.parse(file, diagnostics));
  }

  private List<ReadModule> readFile(Form root) {
    if (!root.is("edif")) {
      throw error(ReadProblem.EXPECTED, root, "'(edif'");
    }
    List<ReadModule> modules = new ArrayList<>();
    List<Form> libraries =
        root.items().stream().filter(item -> item.is("library") || item.is("external")).toList();
    for (Form group : libraries) {
      currentLibrary = identifier(first(group));
      group.all("cell").forEach(this::define);
    }
    for (Form group : libraries) {
      currentLibrary = identifier(first(group));
      for (Form cell : group.all("cell")) {
        Form contents = part(cell, "view").find("contents");
        if (contents != null) {
          modules.add(readModule(cell, contents));
        }
      }
    }
    return modules;
  }

  private void define(Form cell) {
    Form view = part(cell, "view");
    String name = name(first(cell));
    boolean hasContents = view.find("contents") != null;
    Map<String, Terminal> ports = new LinkedHashMap<>();
    for (Form port : part(view, "interface").all("port")) {
      claim(ports, "a port", first(port), readPort(port, hasContents));
    }
    if (cells.put(
            currentLibrary + " " + identifier(first(cell)),
            new Definition(name, ports, hasContents))
        != null) {
      throw error(ReadProblem.REPEATED, cell, "a cell", name);
    }
  }

  private Terminal readPort(Form port, boolean keepsBits) {
    Form word = first(part(port, "direction"));
    Direction direction =
        Arrays.stream(Direction.values())
            .filter(each -> each.name().equalsIgnoreCase(word.text()))
            .findFirst()
            .orElseThrow(() -> error(ReadProblem.EXPECTED, word, "INPUT, OUTPUT or INOUT"));
    Form declared = first(port);
    String name = name(declared);
    if (!declared.is("array")) {
      Matcher bit = INDEXED.matcher(name);
      return !keepsBits && bit.matches()
          ? new Terminal(
              bit.group(1),
              direction,
              Range.SCALAR,
              Integer.parseInt(bit.group(2)),
              port.span(file))
          : new Terminal(name, direction, Range.SCALAR, 0, port.span(file));
    }
    int width = number(declared.items().getLast());
    if (width == 0 || width > MOST_PORT_BITS) {
      throw error(ReadProblem.EXPECTED, declared, "an array of 1 to " + MOST_PORT_BITS + " bits");
    }
    Matcher ranged = RANGED.matcher(name);
    Range range =
        ranged.matches()
            ? Range.of(Integer.parseInt(ranged.group(2)), Integer.parseInt(ranged.group(3)))
            : Range.SCALAR;
    return new Terminal(
        ranged.matches() ? ranged.group(1) : name,
        direction,
        !range.scalar() && range.width() == width ? range : Range.of(width - 1, 0),
        0,
        port.span(file));
  }

  private ReadModule readModule(Form cell, Form contents) {
    Use own = new Use(lookUp(cell, null), new HashMap<>());
    ReadModule module = ReadModule.empty(own.cell().name(), cell.span(file));
    Map<String, Use> instances = new HashMap<>();
    for (Form instance : contents.all("instance")) {
      Form reference = part(part(instance, "viewref"), "cellref");
      claim(
          instances,
          "an instance",
          first(instance),
          new Use(lookUp(reference, reference.find("libraryref")), new LinkedHashMap<>()));
    }
    int wire = Net.FIRST_DRIVEN;
    for (Form net : contents.all("net")) {
      int joined = join(net, wire++, own, instances);
      module
          .names()
          .add(
              new ReadModule.Vector(
                  name(first(net)), Range.SCALAR, Signal.of(joined), net.span(file)));
    }
    for (Terminal port : own.cell().ports().values()) {
      Signal wires = Signal.of(wiresOf(own, port).toIntArray());
      module
          .ports()
          .add(
              new ReadModule.Terminal(
                  port.direction(),
                  new ReadModule.Vector(port.name(), port.range(), wires, port.span())));
    }
    for (Form instance : contents.all("instance")) {
      Use use = required(instances, "instance", first(instance));
      if (use.cell().constant() == Net.Z) {
        module.components().add(component(instance, use));
      }
    }
    return module;
  }

  /** Puts a wire on the pins of a net, or the constant that drives it, and returns that. */
  private int join(Form net, int fresh, Use own, Map<String, Use> instances) {
    List<Form> references = part(net, "joined").all("portref");
    int wire = fresh;
    for (Form reference : references) {
      int constant = owner(reference, own, instances).cell().constant();
      if (constant != Net.Z && wire != fresh && wire != constant) {
        throw error(ReadProblem.EXPECTED, reference, "one constant on a net");
      }
      wire = constant == Net.Z ? wire : constant;
    }
    for (Form reference : references) {
      Use owner = owner(reference, own, instances);
      Form target = first(reference);
      Terminal port = required(owner.cell().ports(), "port", target);
      int member = target.is("member") ? number(target.items().getLast()) : 0;
      if (member >= port.range().width() || (!target.is("member") && port.range().width() > 1)) {
        throw error(
            ReadProblem.EXPECTED,
            target,
            "one of the " + port.range().width() + " members of '" + port.name() + "'");
      }
      int before =
          wiresOf(owner, port).set(port.offset() + port.range().width() - 1 - member, wire);
      if (before != Net.Z && before != wire) {
        throw error(ReadProblem.REPEATED, reference, "a net on", port.name());
      }
    }
    return wire;
  }

  private Use owner(Form reference, Use own, Map<String, Use> instances) {
    Form instance = reference.find("instanceref");
    return instance == null ? own : required(instances, "instance", first(instance));
  }

  private IntArrayList wiresOf(Use use, Terminal port) {
    IntArrayList wires = use.pins().computeIfAbsent(port.name(), _ -> new IntArrayList());
    while (wires.size() < port.offset() + port.range().width()) {
      wires.add(Net.Z);
      if (++bits > MOST_BITS) {
        throw diagnostics.fatal(
            ReadProblem.TOO_LARGE.at(port.span(), MOST_BITS, "bits on its pins"));
      }
    }
    return wires;
  }

  private ReadModule.Component component(Form instance, Use use) {
    String type = use.cell().name();
    Map<String, CellLibrary.ParameterType> declared =
        use.cell().hasContents() ? Map.of() : library.parameters(type);
    Map<String, Value> parameters = new LinkedHashMap<>();
    for (Form property : instance.all("property")) {
      String parameter = EdifValues.parameter(name(first(property)), declared.keySet());
      if (parameter != null) {
        Value value =
            property.items().size() < 2
                ? null
                : EdifValues.of(
                    property.items().get(1), Objects.requireNonNull(declared.get(parameter)));
        if (value == null) {
          throw error(ReadProblem.EXPECTED, property, "a number or a string for " + parameter);
        }
        parameters.putIfAbsent(parameter, value);
      }
    }
    Map<String, Signal> pins = new LinkedHashMap<>();
    for (Terminal port : use.cell().ports().values()) {
      if (use.pins().containsKey(port.name())) {
        pins.put(port.name(), Signal.of(wiresOf(use, port).toIntArray()));
      }
    }
    return new ReadModule.Component(
        name(first(instance)), type, parameters, pins, instance.span(file));
  }

  private Definition lookUp(Form cell, @Nullable Form inLibrary) {
    String group = inLibrary == null ? currentLibrary : identifier(first(inLibrary));
    Definition found = cells.get(group + " " + identifier(first(cell)));
    if (found == null) {
      throw error(ReadProblem.UNDEFINED, cell, "cell", name(first(cell)));
    }
    return found;
  }

  private <T> void claim(Map<String, T> known, String what, Form name, T value) {
    if (known.put(identifier(name), value) != null) {
      throw error(ReadProblem.REPEATED, name, what, name(name));
    }
  }

  private <T> T required(Map<String, T> known, String what, Form name) {
    T found = known.get(identifier(name));
    if (found == null) {
      throw error(ReadProblem.UNDEFINED, name, what, name(name));
    }
    return found;
  }

  private String identifier(Form name) {
    return name.shape() == Form.Shape.LIST
        ? identifier(first(name))
        : withoutAmpersand(name).toLowerCase(Locale.ROOT);
  }

  /** The original name, which a {@code rename} gives last. */
  private String name(Form name) {
    if (name.shape() != Form.Shape.LIST) {
      return withoutAmpersand(name);
    }
    return name(name.is("rename") && name.items().size() > 1 ? name.items().get(1) : first(name));
  }

  private static String withoutAmpersand(Form word) {
    return word.shape() == Form.Shape.WORD && word.text().startsWith("&")
        ? word.text().substring(1)
        : word.text();
  }

  private int number(Form word) {
    if (!NUMBER.matcher(word.text()).matches()) {
      throw error(ReadProblem.EXPECTED, word, "a number");
    }
    return Integer.parseInt(word.text());
  }

  private Form first(Form list) {
    if (list.items().isEmpty()) {
      throw error(ReadProblem.EXPECTED, list, "something after '" + list.text() + "'");
    }
    return list.items().getFirst();
  }

  private Form part(Form list, String keyword) {
    Form found = list.find(keyword);
    if (found == null) {
      throw error(ReadProblem.EXPECTED, list, "'(" + keyword + "' in this " + list.text());
    }
    return found;
  }

  private Stop error(ReadProblem problem, Form place, Object... arguments) {
    return diagnostics.fatal(problem.at(place.span(file), arguments));
  }
}
