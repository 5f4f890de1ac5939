package weft.optimize.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Spelling;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Origin;
import weft.netlist.Scope;

/** Reads the attributes that steer inference, most specific first. */
public final class Directives {
  private Directives() {}

  /** The attributes of an object, and then of each level around it. */
  public static List<Attributes> levels(Origin origin) {
    List<Attributes> levels = new ArrayList<>(List.of(origin.attributes()));
    for (Scope scope = origin.scope(); scope != null; scope = scope.parent()) {
      levels.add(scope.attributes());
    }

    return levels;
  }

  /** Whether an attribute that applies to an object stands on a level around it. */
  public static boolean isInherited(Attribute attribute, Origin object) {
    return levels(object).stream()
        .skip(1)
        .anyMatch(level -> attribute.equals(level.find(attribute.name())));
  }

  /** The items of a value such as {@code "block_ram, no_rw_check"}, in lower case. */
  public static List<String> items(Attribute attribute) {
    String text = attribute.keyword().replaceAll("\\s*=\\s*", "=");
    return Arrays.stream(text.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  /** Whether the user wants a register left as it is, so that no block may absorb it. */
  public static boolean preserves(Origin register) {
    Attribute inherited = register.inherited("syn_preserve");

    Attributes own = register.attributes();
    return own.preservesRegister()
        || own.forbidsPruning()
        || (inherited != null && inherited.isOn());
  }

  /**
   * Whether a register is to be three flip-flops, which no DSP block, shift register or pad has.
   */
  public static boolean triples(Origin register) {
    Attribute level = register.inherited("syn_radhardlevel");
    return level != null && level.keyword().startsWith("tmr");
  }

  public static void reportUnknown(
      Diagnostics diagnostics, Attribute attribute, String item, List<String> known) {
    Diagnostic message = BlockProblem.UNKNOWN_VALUE.at(attribute.span(), item, attribute.name());
    diagnostics.report(message.withHelp(Spelling.suggestion(item, known)));
  }
}
