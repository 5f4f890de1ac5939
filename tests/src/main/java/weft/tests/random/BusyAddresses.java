package weft.tests.random;

import java.util.List;

/** Makes addresses that are mostly one of a few busy words, so that reads and writes meet often. */
final class BusyAddresses {
  private static final int BUSY_BITS = 3;

  private final BlockDraft draft;

  /** How each address bit follows the few inputs that choose among the busy words. */
  private final List<String> scatter;

  BusyAddresses(Dice dice, BlockDraft draft, int bits) {
    this.draft = draft;
    scatter = Dice.times(bits, _ -> dice.sometimes(3, "~") + "#[" + dice.below(BUSY_BITS) + "]");
  }

  int bits() {
    return scatter.size();
  }

  /** A new address, which is sometimes that of any word. */
  String next() {
    String busy = "{" + String.join(", ", scatter).replace("#", draft.input(BUSY_BITS)) + "}";
    return draft.wire(
        bits(), "%s == 5 ? %s : %s".formatted(draft.input(3), draft.input(bits()), busy));
  }

  /** An address with a number in place of its lowest bits. */
  String neighbour(String address, int span, int number) {
    return "{%s[%d:%d], %d'd%d}".formatted(address, bits() - 1, span, span, number);
  }
}
