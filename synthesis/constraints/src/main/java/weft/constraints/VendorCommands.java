package weft.constraints;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.constraints.query.Found;
import weft.constraints.query.Queries;
import weft.device.Target;
import weft.tcl.Call;
import weft.tcl.TclText;

/** Collects the commands that only a vendor's tool understands, to copy them to its hand-off. */
final class VendorCommands {
  private static final List<String> VIVADO_COMMANDS =
      List.of("set_property", "create_pblock", "resize_pblock", "add_cells_to_pblock");

  /** These ask about the device or the run, and so are left for Vivado to answer. */
  private static final List<String> VIVADO_QUERIES =
      List.of("current_design", "get_iobanks", "get_pblocks", "get_sites", "get_package_pins");

  private final Queries queries;
  private final Target target;
  private final List<VendorCommand> commands = new ArrayList<>();
  private final Set<String> deferredQueries = new HashSet<>();

  VendorCommands(Queries queries, Target target) {
    this.queries = queries;
    this.target = target;
  }

  List<VendorCommand> all() {
    return List.copyOf(commands);
  }

  boolean isCommand(String name) {
    return name.startsWith("ldc_") || VIVADO_COMMANDS.contains(name);
  }

  boolean isQuery(String name) {
    return VIVADO_QUERIES.contains(name) && target.handOffs().contains(Target.HandOff.VIVADO);
  }

  /** The value of a query is its own text, which a copied command then holds unquoted. */
  String defer(Call query) {
    String text = "[" + command(query).text(name -> name) + "]";
    deferredQueries.add(text);
    return text;
  }

  void copy(Call call, Statement statement) {
    String name = call.words().getFirst();
    Target.HandOff tool = name.startsWith("ldc_") ? Target.HandOff.RADIANT : Target.HandOff.VIVADO;
    boolean lacksObjects = tool == Target.HandOff.VIVADO && call.words().getLast().isEmpty();
    if (!target.handOffs().contains(tool)) {
      statement.report(ConstraintProblem.NO_HAND_OFF, name);
    } else if (!statement.issues().isEmpty() || lacksObjects) {
      statement.drop(ConstraintProblem.EMPTY_LIST, "a query");
    } else {
      commands.add(command(call));
    }
  }

  private VendorCommand command(Call call) {
    List<String> words = call.words();
    return new VendorCommand(words.getFirst(), words.stream().skip(1).map(this::word).toList());
  }

  /** A word as Tcl reads it back, with a query in place of a collection. */
  private VendorCommand.Word word(String word) {
    Found collection = queries.resolver().collection(word);
    if (collection == null) {
      return new VendorCommand.Quoted(deferredQueries.contains(word) ? word : TclText.word(word));
    }
    Kind kind = collection.objects().getFirst().kind();
    String query = "get_" + (kind == Kind.INSTANCE ? "cell" : kind.noun()) + "s";
    return new VendorCommand.Objects(query, collection.objects().stream().map(this::name).toList());
  }

  /** In the netlist the flip-flop of {@code count[3]} is {@code count_reg[3]}. */
  private String name(DesignObject object) {
    String plain = queries.names().plain(object);
    return object instanceof DesignObject.RegisterBit
        ? plain.replaceFirst("(\\[-?\\d+])*$", "_reg$0")
        : plain;
  }
}
