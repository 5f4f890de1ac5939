package weft.logic.flow;

import weft.logic.*;
import weft.logic.graph.*;
import weft.logic.graph.Choices.Version;
import weft.logic.map.*;
import weft.logic.resub.*;
import weft.logic.rewrite.*;
import weft.logic.sweep.*;

/** The passes of one round, on one thread. */
final class Recipe {
  private final LogicOptions options;
  private final StructureLibrary library;

  Recipe(LogicOptions options, StructureLibrary library) {
    this.options = options;
    this.library = library;
  }

  Choices run(String script, Gates gates) {
    Choices choices = null;
    Version current = null, saved = null;
    for (char c : script.toCharArray()) {
      long t0 = System.nanoTime();
      if (c == 'S') gates = Sweeping.run(gates, 100, Integer.getInteger("sst", 300)).gates();
      else if (c == '-') choices = null;
      else {
        if (choices == null) { choices = Choices.blank(gates); current = choices.begin(gates); }
        if (c == '(') { saved = current; continue; }
        if (c == ')') { current = saved; gates = current.gates(); continue; }
        Revision r = switch (c) {
          case 'w' -> Rewriting.run(gates, 4, library);
          case 'f' -> Rewriting.run(gates, 6, library);
          case 'b' -> Balancing.run(gates, options, false);
          case 't', 'T' -> Balancing.run(gates, options, true);
          case '4' -> MuxPacking.run(gates, options, 4);
          case '6' -> MuxPacking.run(gates, options, 6);
          case '8' -> MuxPacking.run(gates, options, 8);
          case 'x', 'X' -> Sharing.run(gates, options, true);
          case 'a', 'A' -> Sharing.run(gates, options, false);
          case 'd' -> SopBalancing.run(gates, options);
          default -> throw new Error();
        };
        Version next = choices.add(current, r, "468".indexOf(c) >= 0 ? 1 : c == 'X' ? 2 : 3);
        if ("T468XA".indexOf(c) < 0) { current = next; gates = r.gates(); }
      }
      if (Boolean.getBoolean("v")) System.err.println(c + " " + (gates.sort().length - gates.firstGate()) + " " + (System.nanoTime() - t0) / 1000000 + "ms");
    }
    if (choices == null) { choices = Choices.blank(gates); choices.begin(gates); }
    return choices;
  }
}
