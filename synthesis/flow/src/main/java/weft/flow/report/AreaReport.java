package weft.flow.report;

import java.io.IOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import weft.base.ConsoleFormat;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Scope;

/** Writes the cells of each instance of the source hierarchy. */
public final class AreaReport {
  private static final int TYPE_COLUMN = 20;

  /** The cells of one type that come from a level itself, and from it and all below it. */
  private static final class Count {
    private int own;
    private int total;
  }

  private record Level(String module, Map<String, Count> counts) {}

  private AreaReport() {}

  public static void write(Netlist netlist, Writer out) throws IOException {
    out.write("# Written by Weft\n");
    out.write("# A cell that serves several instances is counted in one of them.\n");
    for (Map.Entry<String, Level> entry : levels(netlist).entrySet()) {
      String title = "Module " + entry.getValue().module() + ", instance " + entry.getKey();
      out.write("\n" + ConsoleFormat.printable(title) + "\n");
      out.write(row("Cell", "Total", "Own"));
      for (Map.Entry<String, Count> cell : entry.getValue().counts().entrySet()) {
        Count count = cell.getValue();
        out.write(row(cell.getKey(), Integer.toString(count.total), Integer.toString(count.own)));
      }
    }
  }

  private static String row(String type, String total, String own) {
    return "  " + Log.padded(type, TYPE_COLUMN) + " " + Log.padded(total, 8) + " " + own + "\n";
  }

  private static Map<String, Level> levels(Netlist netlist) {
    Map<String, Level> byPath = new TreeMap<>();
    IdentityHashMap<Scope, Level> byScope = new IdentityHashMap<>();
    byScope.put(Scope.ROOT, level(Scope.ROOT, netlist, byPath));
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance instance) {
        Scope home = netlist.origin(cell).scope();
        for (Scope scope = home; scope != null; scope = scope.parent()) {
          Level level = byScope.computeIfAbsent(scope, found -> level(found, netlist, byPath));
          Count count = level.counts().computeIfAbsent(instance.type(), _ -> new Count());
          count.total++;
          count.own += scope == home ? 1 : 0;
        }
      }
    }
    return byPath;
  }

  private static Level level(Scope scope, Netlist netlist, Map<String, Level> byPath) {
    Scope parent = scope.parent();
    String path = netlist.name() + (parent == null ? "" : "." + parent.qualify(scope.name()));
    String module = parent == null ? netlist.name() : scope.module();
    return byPath.computeIfAbsent(path, _ -> new Level(module, new TreeMap<>()));
  }
}
