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
  private final List<String> lines = new ArrayList<>();
  private final Set<String> deferredQueries = new HashSet<>();

  VendorCommands(Queries queries, Target target) {
    this.queries = queries;
    this.target = target;
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  boolean isCommand(String name) {
    return name.startsWith("ldc_") || VIVADO_COMMANDS.contains(name);
  }

  boolean isQuery(String name) {
    return VIVADO_QUERIES.contains(name) && target.handOffs().contains(Target.HandOff.VIVADO);
  }

  /** The value of a query is its own text, which a copied command then holds unquoted. */
  String defer(Call query) {
    String text = "[" + spelt(query) + "]";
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
      lines.add(spelt(call));
    }
  }

  private String spelt(Call call) {
    return String.join(" ", call.words().stream().map(this::spelt).toList());
  }

  /** A word as Tcl reads it back, with a query in place of a collection. */
  private String spelt(String word) {
    Found collection = queries.resolver().collection(word);
    if (collection == null) {
      return deferredQueries.contains(word) ? word : TclText.word(word);
    }
    Kind kind = collection.objects().getFirst().kind();
    String names = TclText.list(collection.objects().stream().map(this::name).toList());
    return "[get_"
        + (kind == Kind.INSTANCE ? "cell" : kind.noun())
        + "s "
        + (collection.objects().size() == 1 ? names : "[list " + names + "]")
        + "]";
  }

  /** In the netlist the flip-flop of {@code count[3]} is {@code count_reg[3]}. */
  private String name(DesignObject object) {
    String plain = queries.names().plain(object);
    return object instanceof DesignObject.RegisterBit
        ? plain.replaceFirst("(\\[-?\\d+])*$", "_reg$0")
        : plain;
  }
}
