package weft.flow.report;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Scope;

/**
 * One attribute on one object of a design.
 *
 * @param object the hierarchical name of the port, net, register, memory or instance
 */
public record AttributeUse(Attribute attribute, String object) {
  /** What Weft does with attributes of a name. */
  public enum Status {
    /** A pass reads it, and says so if it cannot do as asked. */
    APPLIED,
    /** It is meant for a later tool, and only written into the netlists. */
    FORWARDED,
    /** It is meant for synthesis, but no pass reads it. */
    IGNORED
  }

  /** Every attribute of a flat netlist: those of the top, ports, nets, then cells and instances. */
  public static List<AttributeUse> allIn(Netlist flat) {
    Set<AttributeUse> uses = new LinkedHashSet<>();
    Set<Scope> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    add(flat.header().attributes(), flat.name(), uses);
    flat.ports().forEach(port -> add(port.origin(), seen, uses));
    flat.names().forEach(signal -> add(signal.origin(), seen, uses));
    for (int cell = 0; cell < flat.cellCount(); cell++) {
      add(flat.origin(cell), seen, uses);
    }
    return List.copyOf(uses);
  }

  private static void add(Origin origin, Set<Scope> seen, Set<AttributeUse> uses) {
    if (!origin.name().isEmpty() && !origin.attributes().all().isEmpty()) {
      add(origin.attributes(), origin.path(), uses);
    }
    Scope scope = origin.scope();
    for (Scope parent = scope.parent();
        parent != null && seen.add(scope);
        parent = scope.parent()) {
      add(scope.attributes(), parent.qualify(scope.name()), uses);
      scope = parent;
    }
  }

  private static void add(Attributes attributes, String object, Set<AttributeUse> uses) {
    for (Attribute attribute : attributes.all()) {
      if (!attribute.name().startsWith(Attribute.PRIVATE)) {
        uses.add(new AttributeUse(attribute, object));
      }
    }
  }

  /** A pass that starts to read an attribute adds its spellings here. */
  public Status status() {
    String name = attribute.name().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "syn_keep", "keep", "mark_debug", "dont_touch", "preserve_signal", "nomerge" ->
          Status.APPLIED;
      case "syn_preserve", "preserve", "dont_merge", "async_reg", "syn_noprune", "noprune" ->
          Status.APPLIED;
      case "syn_black_box", "black_box", "blackbox", "syn_reference_clock" -> Status.APPLIED;
      case "syn_ramstyle", "ram_style", "ramstyle", "syn_romstyle", "rom_style", "romstyle" ->
          Status.APPLIED;
      case "syn_rw_conflict_logic", "no_rw_check", "rw_addr_collision", "syn_allowed_resources" ->
          Status.APPLIED;
      case "syn_dspstyle", "use_dsp", "use_dsp48", "syn_multstyle", "multstyle", "mult_style" ->
          Status.APPLIED;
      case "syn_sharing", "syn_use_carry_chain", "syn_useenables", "extract_enable" ->
          Status.APPLIED;
      case "syn_noclockbuf", "syn_pullup", "xc_pullup", "syn_forward_io_constraints" ->
          Status.APPLIED;
      default -> statusByForm(name);
    };
  }

  private static Status statusByForm(String name) {
    if (!name.startsWith("syn_") && !name.startsWith("xc_")) {
      return Status.FORWARDED;
    }
    return name.matches("syn_t(pd|su|co)\\d+") ? Status.APPLIED : Status.IGNORED;
  }
}
