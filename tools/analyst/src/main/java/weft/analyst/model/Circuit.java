package weft.analyst.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.DelayModel;
import weft.flow.views.Snapshot;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/** One view of a design: the elaborated modules, or the mapped netlist. */
public final class Circuit {
  private final Level top;
  private final @Nullable RtlSheets modules;
  private final @Nullable MappedSheets mapped;
  private final Lookup lookup = new Lookup(this);

  private Circuit(Level top, @Nullable RtlSheets modules, @Nullable MappedSheets mapped) {
    this.top = top;
    this.modules = modules;
    this.mapped = mapped;
  }

  /** A module that synthesis treated as a black box, for whatever reason, stays closed. */
  public static Circuit rtl(Snapshot snapshot, DelayModel delays) {
    Set<String> closed = new HashSet<>();
    Netlist netlist = snapshot.mapped() == null ? null : snapshot.mapped().netlist();
    for (int cell = 0; netlist != null && cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance box && box.kind() == Instance.Kind.BLACK_BOX) {
        closed.add(box.type());
      }
    }
    RtlSheets modules = new RtlSheets(snapshot.rtl(), delays, closed);
    return new Circuit(Level.top(modules.of(snapshot.rtl().top())), modules, null);
  }

  public static Circuit technology(Snapshot.Mapped netlist, Design rtl, DelayModel delays) {
    MappedSheets mapped = new MappedSheets(netlist, rtl, delays);
    return new Circuit(mapped.root(), null, mapped);
  }

  public Level top() {
    return top;
  }

  /** Null in the RTL view. */
  public @Nullable MappedSheets mapped() {
    return mapped;
  }

  /** The level at a path; null if there is none. */
  public @Nullable Level level(String path) {
    if (path.isEmpty()) {
      return top;
    }
    List<Target> found = find("i:" + path);
    return found.size() == 1 && found.getFirst() instanceof Item item ? item.inside() : null;
  }

  /** What a name such as {@code i:cpu.count[3]} stands for; nothing if it is not in this view. */
  public List<Target> find(String name) {
    return lookup.find(name);
  }

  /** The source's name for nets of a level or else, for one mapped net, the written one. */
  public @Nullable BusName nameOf(Level level, Signal nets) {
    BusName own = level.sheet().names().of(nets);
    if (own != null || mapped == null || nets.width() != 1) {
      return own;
    }
    String name = mapped.written().net(mapped.netOf(new Bit(level, nets.only())));
    String prefix = level.qualify("");
    return name == null
        ? null
        : new BusName(name.startsWith(prefix) ? name.substring(prefix.length()) : name, new int[0]);
  }

  /** The words of a ROM by their addresses; none for any other item. */
  public Map<String, Bits> rows(Item item) {
    Part part = item.part();
    if (modules == null || part.cell() == null || !part.type().equals("ROM")) {
      return Map.of();
    }
    if (!(part.cell() instanceof Memory memory)) {
      return modules.rows(item.level().sheet(), part.cell());
    }
    Map<String, Bits> rows = new LinkedHashMap<>();
    for (int address = 0; address < memory.depth(); address++) {
      rows.put(Integer.toString(address), memory.word(address));
    }
    return rows;
  }
}
