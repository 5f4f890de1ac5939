package weft.constraints;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.attributes.Row;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.DesignObject.Block;
import weft.constraints.objects.DesignObject.BlockPin;
import weft.constraints.objects.DesignObject.Clock;
import weft.constraints.objects.DesignObject.Definition;
import weft.constraints.objects.DesignObject.Level;
import weft.constraints.objects.DesignObject.LevelPin;
import weft.constraints.objects.DesignObject.NetBit;
import weft.constraints.objects.DesignObject.PortBit;
import weft.constraints.objects.DesignObject.RegisterBit;
import weft.constraints.objects.DesignObject.RegisterPin;
import weft.constraints.objects.Kind;
import weft.netlist.Attribute;
import weft.netlist.Attribute.Rank;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.Port;
import weft.netlist.Value;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;

/** The commands that set attributes, which beat those of the source on the same object. */
final class AttributeCommands {
  private static final List<Kind> KINDS = List.of(Kind.PORT, Kind.INSTANCE, Kind.NET);

  private static final Option<String> INPUTS =
      Option.flag("-default_input", "For inputs with none of their own");
  private static final Option<String> OUTPUTS =
      Option.flag("-default_output", "Likewise for outputs");
  private static final Option<String> INOUTS = Option.flag("-default_bidir", "Likewise for inouts");
  private static final Option<String> DELAY_TYPE = Option.text("-delay_type", "TYPE", "Ignored");

  private final Operands operands;
  private final Catalogue catalogue;
  private final Marks marks;
  private final Set<DesignObject> portsWithStandard = new HashSet<>();

  AttributeCommands(Operands operands, Marks marks) {
    this.operands = operands;
    this.marks = marks;
    catalogue = operands.catalogue();
  }

  void defineIn(Interpreter tcl, Ledger ledger) {
    tcl.define(
        ledger.constraint(
            Command.named("define_attribute", "Sets an attribute of some objects")
                .alias("define_directive")
                .words("OBJECTS NAME VALUE", 0, Command.ANY),
            this::define));
    tcl.define(
        ledger.constraint(
            Command.named("define_global_attribute", "Sets an attribute of the design")
                .words("NAME VALUE", 0, Command.ANY),
            (call, statement) ->
                set(
                    statement,
                    List.of(new Definition(catalogue.netlist().name())),
                    attribute(call, 0, Rank.CONSTRAINT_FILE))));
    tcl.define(
        ledger.constraint(
            Command.named("define_io_standard", "Sets the electrical attributes of ports")
                .options(INPUTS, OUTPUTS, INOUTS, DELAY_TYPE)
                .words("PORTS [NAME VALUE]...", 0, Command.ANY),
            this::defineStandard));
  }

  private void define(Call call, Statement statement) {
    Attribute attribute = attribute(call, 1, Rank.CONSTRAINT_FILE);
    List<DesignObject> objects = new ArrayList<>();
    for (String name : operands.resolver().split(call, call.words().subList(0, 1))) {
      List<DesignObject> found = operands.resolver().resolve(call, List.of(name), KINDS).objects();
      if (found.isEmpty()) {
        statement.unmatched(attribute, name);
      }
      objects.addAll(found);
    }
    if (call.words().getFirst().isBlank()) {
      statement.unmatched(attribute, "");
    }
    set(statement, objects.stream().distinct().toList(), attribute);
  }

  /** The attribute whose name is at a position of the words; one with no value is 1. */
  static Attribute attribute(Call call, int position, Rank rank) {
    List<String> words = call.words();
    if (words.size() <= position) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "the name of an attribute");
    }
    String value =
        words.size() == position + 1
            ? "1"
            : String.join(" ", words.subList(position + 1, words.size()));
    return attribute(call, words.get(position), value, rank);
  }

  private static Attribute attribute(Call call, String name, String written, Rank rank) {
    String text = written.strip().replaceFirst("(?s)^\"(.*)\"$", "$1");
    boolean isNumber = text.matches("0|-?[1-9]\\d{0,8}");
    return new Attribute(
        name.strip(),
        isNumber ? Value.of(Integer.parseInt(text)) : Value.of(text),
        call.span(),
        rank);
  }

  private void set(Statement statement, List<DesignObject> objects, Attribute attribute) {
    if (objects.isEmpty()) {
      statement.drop(ConstraintProblem.EMPTY_LIST, "the list of objects");
      return;
    }
    Row row = weft.attributes.Catalogue.find(attribute.name());
    if (row != null && row.isDirective()) {
      statement.report(ConstraintProblem.DIRECTIVE, attribute.name());
    }
    Map<DesignObject, List<Integer>> buses = new LinkedHashMap<>();
    for (DesignObject object : objects) {
      switch (object) {
        case PortBit(int port, int bit) ->
            buses.computeIfAbsent(new PortBit(port, 0), _ -> new ArrayList<>()).add(bit);
        case NetBit net -> setOnNet(net, attribute, buses);
        case LevelPin(NetBit net, _) -> setOnNet(net, attribute, buses);
        case RegisterBit _, Block _, Level _, Definition _ -> marks.add(object, attribute);
        case BlockPin pin -> setOnPin(pin, attribute);
        case RegisterPin _, Clock _ ->
            statement.report(
                ConstraintProblem.WRONG_OBJECT, operands.name(object), "given an attribute");
      }
    }
    buses.forEach((bus, bits) -> setOnBus(bus, bits, attribute));
    if (Attributes.NONE.plus(attribute).keepsNet()) {
      keepOutputs(objects, attribute);
    }
  }

  private void setOnPin(BlockPin pin, Attribute attribute) {
    String name = attribute.name() + Attribute.PIN_MARK + catalogue.pin(pin).name();
    marks.add(catalogue.owner(pin), attribute.withName(name));
  }

  private void setOnNet(NetBit net, Attribute attribute, Map<DesignObject, List<Integer>> buses) {
    buses.computeIfAbsent(new NetBit(net.name(), 0), _ -> new ArrayList<>()).add(net.bit());
    if (Attributes.NONE.plus(attribute).keepsNet()) {
      marks.keepAsAsked(net, attribute);
    }
  }

  /** A port has one set of attributes, so that of one bit is named with the bit's index. */
  private void setOnBus(DesignObject bus, List<Integer> bits, Attribute attribute) {
    Port port = bus instanceof PortBit first ? catalogue.port(first) : null;
    if (port == null || bits.size() == port.width()) {
      marks.add(bus, attribute);
      return;
    }
    for (int bit : bits) {
      marks.add(bus, attribute.withName(port.range().bitName(attribute.name(), bit)));
    }
  }

  private void keepOutputs(List<DesignObject> objects, Attribute attribute) {
    Set<DesignObject> registers = new HashSet<>(objects);
    registers.removeIf(object -> !(object instanceof RegisterBit));
    for (DesignObject net :
        registers.isEmpty() ? List.<DesignObject>of() : catalogue.all(Kind.NET)) {
      DesignObject driver = marks.soleDriver(net);
      if (driver != null
          && registers.contains(driver)
          && operands.name(driver).equals(operands.name(net))) {
        marks.keepAsAsked((NetBit) net, attribute);
      }
    }
  }

  private void defineStandard(Call call, Statement statement) {
    List<String> words = new ArrayList<>(call.words());
    boolean isDefault = call.has(INPUTS) || call.has(OUTPUTS) || call.has(INOUTS);
    if (words.size() % 2 != (isDefault ? 0 : 1)) {
      throw call.error(
          TclProblem.MISSING_ARGUMENT, call.name(), "ports, and a value for each name");
    }
    List<DesignObject> ports =
        isDefault
            ? catalogue.all(Kind.PORT).stream().filter(port -> takesDefault(call, port)).toList()
            : operands
                .resolver()
                .resolve(call, List.of(words.removeFirst()), List.of(Kind.PORT))
                .objects();
    if (ports.isEmpty()) {
      if (!isDefault) {
        statement.drop(ConstraintProblem.EMPTY_LIST, "the list of ports");
      }
      return;
    }
    for (int pair = 0; pair < words.size(); pair += 2) {
      set(
          statement,
          ports,
          attribute(call, words.get(pair), words.get(pair + 1), Rank.CONSTRAINT_FILE));
      portsWithStandard.addAll(isDefault ? List.of() : ports);
    }
  }

  private boolean takesDefault(Call call, DesignObject port) {
    Direction direction = catalogue.direction(port);
    Option<String> flag =
        direction == Direction.INPUT ? INPUTS : direction == Direction.OUTPUT ? OUTPUTS : INOUTS;
    return call.has(flag) && !portsWithStandard.contains(port);
  }
}
