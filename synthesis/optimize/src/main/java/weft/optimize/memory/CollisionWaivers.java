package weft.optimize.memory;

import java.util.List;
import java.util.stream.IntStream;
import weft.netlist.Attributes;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.optimize.PassOptions;

/** The memories of which the user says that a word may read as anything while it is written. */
public final class CollisionWaivers {
  private CollisionWaivers() {}

  /** Their paths, with which those of their blocks start. */
  public static List<String> in(Netlist netlist, PassOptions options) {
    return IntStream.range(0, netlist.cellCount())
        .filter(index -> netlist.cell(index) instanceof Memory)
        .mapToObj(netlist::origin)
        .filter(origin -> !checksCollisions(netlist, origin, options))
        .map(Origin::path)
        .toList();
  }

  private static boolean checksCollisions(Netlist netlist, Origin memory, PassOptions options) {
    List<Attributes> levels = ReadRegisters.attributeLevels(netlist, memory, List.of());
    return MemoryStyle.of(levels, false, 0, options).checksCollisions();
  }
}
