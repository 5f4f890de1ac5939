package weft.tests.random;

import java.util.ArrayList;
import java.util.List;

/** One random array with its ports: a ROM, a register file or a block RAM. */
final class Memories {
  private final Draft draft;
  private final Dice dice;
  private final Expressions values;
  private final String name;
  private final int addressBits;
  private final int depth;
  private final int first;
  private final int width;
  private final boolean filled;
  private final boolean asksForBlock;
  private final String edge;
  private final String writeAddress;

  private Memories(Draft draft) {
    this.draft = draft;
    dice = draft.dice();
    values = draft.values();
    name = dice.name("mem");
    addressBits = dice.oneIn(2) ? dice.between(1, 3) : dice.between(4, 5);
    depth = (1 << addressBits) - (dice.oneIn(4) ? dice.below(1 << (addressBits - 1)) : 0);
    first = dice.oneIn(8) ? dice.between(1, 3) : 0;
    width = dice.oneIn(8) ? dice.between(9, 18) : dice.between(1, 8);
    filled = !dice.oneIn(3);
    asksForBlock = dice.oneIn(2);
    edge = new State(draft, dice).edge();
    writeAddress = address();
  }

  static void add(Draft draft) {
    new Memories(draft).generate();
  }

  private void generate() {
    int last = first + depth - 1;
    String range = dice.oneIn(4) ? last + ":" + first : first + ":" + last;
    String style = asksForBlock ? "(* ram_style = \"block\" *) " : "";
    String sign = dice.sometimes(5, "signed ");
    draft.line("%sreg %s[%d:0] %s [%s];".formatted(style, sign, width - 1, name, range));
    if (filled) {
      draft.line(
          "integer %1$s;\ninitial for (%1$s = %2$d; %1$s <= %3$d; %1$s = %1$s + 1) %4$s[%1$s] = %1$s * %1$s * %5$d + %1$s / 3;"
              .formatted(dice.name("i"), first, last, name, dice.between(1, 99999)));
    }
    List<String> writes = new ArrayList<>();
    if (!filled || !dice.oneIn(5)) {
      writes.add(write(writeAddress));
      if (dice.oneIn(6)) {
        writes.add(write(address()));
      }
    }
    draft.line("always @(" + edge + ") begin\n" + String.join("\n", writes) + "\nend");
    for (int ports = dice.oneIn(4) ? 2 : 1; ports > 0; ports--) {
      read();
    }
  }

  private String address() {
    Variable address = Variable.plain(dice.name("a"), addressBits);
    return draft.wire(address, values.bits(addressBits)).name();
  }

  private String write(String address) {
    String word = name + "[" + address + "]";
    if (width < 2 || !dice.oneIn(3)) {
      return "if (" + enable() + ") " + word + " <= " + values.any(1) + ";";
    }
    int split = dice.between(1, width - 1);
    return "if (%s) %s[%d:0] <= %s;\n".formatted(enable(), word, split - 1, values.any(0))
        + "if (%s) %s[%d:%d] <= %s;".formatted(enable(), word, width - 1, split, values.any(0));
  }

  /** Few conditions recur, so that a read can exclude a write or be forwarded from it. */
  private String enable() {
    return dice.oneIn(2) ? draft.inputs().getFirst().slice(0, 1) : values.condition();
  }

  private void read() {
    String address = dice.oneIn(3) ? writeAddress : address();
    boolean alwaysKnown = filled && first == 0 && depth == 1 << addressBits;
    boolean started = dice.oneIn(2);
    Variable data = Variable.plain(dice.name("q"), width + (dice.oneIn(6) ? 2 : 0));
    // With an address registered on another clock, the attribute would let a write show late.
    int form = dice.below(5);
    switch (asksForBlock ? Math.max(1, form) : form) {
      case 0 -> {
        draft.wire(data, name + "[" + address + "]");
        started = true;
      }
      case 1 -> {
        Variable held = Variable.plain(dice.name("a"), addressBits);

        register(held, address, started, asksForBlock ? edge : readEdge());
        draft.wire(data, name + "[" + held.name() + "]");
      }
      default -> {
        String bypass =
            "%s && %s == %s ? %s : ".formatted(enable(), address, writeAddress, values.any(0));
        register(data, dice.sometimes(5, bypass) + name + "[" + address + "]", started, readEdge());
      }
    }
    if (alwaysKnown && started) {
      draft.publish(data);
    } else {
      draft.expose(data);
    }
  }

  private String readEdge() {
    return dice.oneIn(6) ? new State(draft, dice).edge() : edge;
  }

  private void register(Variable register, String value, boolean started, String clock) {
    String start = started ? " = " + dice.literal(register.width()) : "";
    draft.line("reg " + register.declarator() + start + ";");
    String clear = register.name() + " <= " + dice.literal(register.width()) + "; else ";
    boolean asynchronous = dice.oneIn(10);
    String reset =
        asynchronous
            ? "if (" + draft.control("arst") + ") " + clear
            : dice.sometimes(5, "if (" + values.condition() + ") " + clear);
    String guard = dice.sometimes(2, "if (" + dice.pick("", "!") + enable() + ") ");

    String events = clock + (asynchronous ? " or posedge arst" : "");
    draft.line(
        "always @(%s) %s%s%s <= %s;".formatted(events, reset, guard, register.name(), value));
  }
}
