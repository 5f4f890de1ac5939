package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.blocks.Directives;

/** Makes one ROM of several with equal contents, so that two of their reads can share a block. */
final class EqualRoms {
  private EqualRoms() {}

  /**
   * All that must agree: the contents, what is asked of them, and the level that they are kept in.
   */
  private record Key(Memory rom, List<List<String>> requests, @Nullable Scope level) {}

  static Netlist run(Netlist netlist, PassContext context) {
    if (!RamKind.anyIsTrueDual(context.target().hardBlocks().rams())) {
      return netlist;
    }
    Map<Key, Integer> firstWith = new HashMap<>();
    Int2IntMap replacements = new Int2IntOpenHashMap();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Memory rom
          && rom.writes().isEmpty()
          && BlockSizes.suitsRom(rom.depth(), rom.wordWidth())) {
        Integer first =
            firstWith.putIfAbsent(
                new Key(rom, requests(netlist.origin(index)), keptLevel(netlist.origin(index))),
                netlist.firstNet(index));
        if (first != null) {
          replacements.put(index, first.intValue());
        }
      }
    }
    if (replacements.isEmpty()) {
      return netlist;
    }
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) ->
            replacements.containsKey(index)
                ? Signal.of(rewriter.map(replacements.get(index)))
                : null);
  }

  private static @Nullable Scope keptLevel(Origin origin) {
    Scope level = origin.scope();
    while (level != null && level.attributes().find("syn_hier") == null) {
      level = level.parent();
    }
    return level;
  }

  private static List<List<String>> requests(Origin origin) {
    return Directives.levels(origin).stream()
        .flatMap(level -> level.all().stream())
        .map(attribute -> List.of(attribute.name(), attribute.value().asText()))
        .toList();
  }
}
