package weft.lint.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;
import weft.verilog.syntax.Item;
import weft.vhdl.syntax.UnitSyntax;
import weft.vhdl.tree.Identifiers;

/** The outlines of all the units of a compilation. */
public final class Outlines {
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, List<Unit>> unitsByFoldedName = new HashMap<>();
  private final Map<Span, Symbol> symbolsByPlace = new HashMap<>();
  private final Map<Span, Procedure> processesByPlace = new HashMap<>();
  private final Map<SourceFile, BitSet> accountedWords = new HashMap<>();
  private final Set<String> reachedNames = new HashSet<>();

  /** Uses are resolved once everything is declared, as they may come first in the text. */
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private Outlines() {}

  /** Takes the items of all Verilog files, and the library units of all VHDL files. */
  public static Outlines of(List<Item> verilog, List<UnitSyntax> vhdl) {
    Outlines outlines = new Outlines();
    VerilogItems.declareFiles(outlines, verilog);
    VhdlUnits.declare(outlines, vhdl);
    while (!outlines.pending.isEmpty()) {
      outlines.pending.remove().run();
    }
    outlines.markReached();
    new SkippedText(outlines.units, outlines.accountedWords).markMentions();
    return outlines;
  }

  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  /** What the simple name at a place declares or refers to; null if no file declares it. */
  public @Nullable Symbol symbolAt(Span name) {
    return symbolsByPlace.get(name);
  }

  /** The process whose syntax tree has a span. */
  public @Nullable Procedure processAt(Span span) {
    return processesByPlace.get(span);
  }

  private void markReached() {
    for (Unit unit : units) {
      for (Symbol symbol : unit.symbols) {
        symbol.set(Symbol.Trait.SEEN_ELSEWHERE, reachedNames.contains(folded(symbol.name())));
      }
    }
  }

  void add(Unit unit) {
    units.add(unit);
    unitsByFoldedName.computeIfAbsent(folded(unit.name()), _ -> new ArrayList<>(1)).add(unit);
  }

  /** The module, entity or interface for an instance. One with a body wins, then the last. */
  @Nullable Unit instantiated(String name, boolean ignoresCase) {
    Unit found = null;
    for (Unit unit : unitsByFoldedName.getOrDefault(folded(name), List.of())) {
      boolean matches = ignoresCase || unit.isVhdl() || unit.name().equals(name);
      if (matches && unit.kind() != Unit.Kind.PACKAGE && (found == null || unit.hasBody)) {
        found = unit;
      }
    }
    return found;
  }

  @Nullable Scope packageScope(String name, boolean isVhdl) {
    for (Unit unit : unitsByFoldedName.getOrDefault(folded(name), List.of()).reversed()) {
      boolean matches = unit.isVhdl() == isVhdl && (isVhdl || unit.name().equals(name));
      if (matches && unit.kind() == Unit.Kind.PACKAGE) {
        return unit.scope;
      }
    }
    return null;
  }

  void later(Runnable work) {
    pending.add(work);
  }

  void addProcess(Procedure process) {
    processesByPlace.put(process.span(), process);
  }

  void resolve(Span name, Symbol symbol) {
    symbolsByPlace.put(name, symbol);
    account(name);
  }

  /** Notes that the word at a place is in a tree. */
  void account(Span word) {
    accountedWords.computeIfAbsent(word.file(), _ -> new BitSet()).set(word.start());
  }

  /** Notes that a path from another unit goes through a name. */
  void reach(String name) {
    reachedNames.add(folded(name));
  }

  private static String folded(String name) {
    return Identifiers.plain(name).toLowerCase(Locale.ROOT);
  }
}
