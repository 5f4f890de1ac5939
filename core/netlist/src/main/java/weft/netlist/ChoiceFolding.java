package weft.netlist;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import weft.netlist.Cell.Index;
import weft.netlist.Cell.Mux;
import weft.netlist.Cell.Select;

/** Folds multiplexers as they are built. */
final class ChoiceFolding {
  /** No list has an element at an index with this or a higher bit set. */
  private static final int INDEX_BITS = 30;

  private final Builder builder;

  ChoiceFolding(Builder builder) {
    this.builder = builder;
  }

  Signal mux(Mux cell) {
    int select = cell.select();
    if (Net.isConstant(select)) {
      return select == Net.ONE ? cell.ifTrue() : cell.ifFalse();
    }
    // A tristate buffer keeps its form, so that its select is the enable that a pad needs.
    if (builder.driver(select) instanceof Cell.Not(Signal inverted)
        && !cell.ifFalse().isAll(Net.Z)) {
      return mux(
          new Mux(
              inverted.get(builder.bitOf(select)),
              /* ifTrue= */ cell.ifFalse(),
              /* ifFalse= */ cell.ifTrue()));
    }
    List<Signal> sides =
        List.of(
            cell.ifTrue().map(net -> given(net, select, true)),
            cell.ifFalse().map(net -> given(net, select, false)));
    return Columns.fold(
        sides,
        column -> Columns.common(sides, column),
        rest -> twoWay(select, rest.get(0), rest.get(1)));
  }

  /** What a net is while a select has a known value. */
  private int given(int net, int select, boolean value) {
    if (builder.driver(net) instanceof Mux inner && inner.select() == select) {
      return (value ? inner.ifTrue() : inner.ifFalse()).get(builder.bitOf(net));
    }
    return net;
  }

  /** Wider constants stay a multiplexer, which is how resets and state machines are found. */
  private Signal twoWay(int select, Signal ifTrue, Signal ifFalse) {
    if (ifTrue.width() == 1 && ifTrue.isKnown() && ifFalse.isKnown()) {
      return Signal.of(ifTrue.only() == Net.ONE ? select : builder.not(select));
    }
    return builder.share(new Mux(select, ifTrue, ifFalse));
  }

  Signal select(Select cell) {
    IntLinkedOpenHashSet conditions = new IntLinkedOpenHashSet();
    List<Signal> alternatives = new ArrayList<>();
    Signal fallback = cell.fallback();
    for (int i = 0; i < cell.choices().size(); i++) {
      int condition = cell.conditions().get(i);
      if (condition == Net.ONE) {
        fallback = cell.choices().get(i);
        break;
      }
      if (!Net.isConstant(condition) && conditions.add(condition)) {
        alternatives.add(cell.choices().get(i));
      }
    }
    while (!alternatives.isEmpty() && alternatives.getLast().equals(fallback)) {
      alternatives.removeLast();
      conditions.removeLastInt();
    }
    if (alternatives.size() <= 1) {
      return alternatives.isEmpty()
          ? fallback
          : builder.mux(conditions.firstInt(), alternatives.getFirst(), fallback);
    }
    alternatives.add(fallback);
    Signal tests = Signal.of(conditions.toIntArray());
    return Columns.fold(
        alternatives,
        column -> Columns.common(alternatives, column),
        rest -> {
          List<Signal> choices = List.copyOf(rest.subList(0, tests.width()));
          return builder.share(new Select(tests, choices, rest.getLast(), cell.exclusive()));
        });
  }

  Signal index(Index cell) {
    Signal index = cell.index();
    int usable = Math.min(INDEX_BITS, Signal.bitsToNumber(cell.choices().size()));
    if (index.from(Math.min(usable, index.width())).contains(Net.ONE)) {
      return Signal.filled(cell.width(), Net.X);
    }
    // A higher bit could only select past the last choice, which is X anyway.
    int fixed = 0;
    IntArrayList varying = new IntArrayList();
    for (int bit = 0; bit < Math.min(usable, index.width()); bit++) {
      if (!Net.isConstant(index.get(bit))) {
        varying.add(bit);
      } else if (index.get(bit) == Net.ONE) {
        fixed |= 1 << bit;
      }
    }
    List<Signal> reachable = reachable(cell.choices(), fixed, varying);
    Signal rest = index.pick(varying.toIntArray());
    return switch (reachable.size()) {
      case 0 -> Signal.filled(cell.width(), Net.X);
      case 1 -> reachable.getFirst();
      case 2 -> builder.mux(rest.get(0), reachable.get(1), reachable.get(0));
      default ->
          Columns.fold(
              reachable,
              column -> Columns.common(reachable, column),
              choices -> builder.share(new Index(rest, choices)));
    };
  }

  private static List<Signal> reachable(List<Signal> choices, int fixed, IntArrayList varying) {
    List<Signal> reachable = new ArrayList<>();
    for (int value = 0; value < 1 << varying.size(); value++) {
      int position = fixed;
      for (int i = 0; i < varying.size(); i++) {
        position |= ((value >> i) & 1) << varying.getInt(i);
      }
      if (position >= choices.size()) {
        break;
      }
      reachable.add(choices.get(position));
    }
    return reachable;
  }
}
