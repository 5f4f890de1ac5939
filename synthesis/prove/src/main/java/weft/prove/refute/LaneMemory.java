package weft.prove.refute;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Memory;
import weft.prove.logic.Trit;

/** A memory in each of 64 {@link Lanes}. Only the words that are used take room. */
final class LaneMemory {
  private final Memory memory;
  private final Lanes lanes;
  private final int width;

  /** For each bit of a word its values, and after those whether they are known. */
  private final Int2ObjectMap<long[]> words = new Int2ObjectOpenHashMap<>();

  /** The lanes that have had a write to an unknown address, and those with no other since. */
  private long lost;

  private long blank;

  LaneMemory(Memory memory, Lanes lanes) {
    this.memory = memory;
    this.lanes = lanes;
    width = memory.wordWidth();
  }

  void read(Machine.Read port) {
    long[] result = new long[2 * width];
    long left = -1;
    while (left != 0) {
      int lane = Long.numberOfTrailingZeros(left);
      long alike = left & lanesLike(lane, port.address());
      long[] word = word(address(lane, port.address()));
      for (int index = 0; word != null && index < word.length; index++) {
        result[index] |= word[index] & alike;
      }
      left &= ~alike;
    }
    for (int bit = 0; bit < width; bit++) {
      lanes.set(port.word()[bit].value(), result[bit]);
      lanes.set(port.word()[bit].known(), result[width + bit]);
    }
  }

  /** Returns whether any lane writes. */
  boolean write(Machine.Write port) {
    long writing = 0;
    for (Trit enable : port.enables()) {
      writing |= lanes.get(enable.value()) | ~lanes.get(enable.known());
    }
    long left = writing;
    for (Trit bit : port.address()) {
      left &= lanes.get(bit.known());
    }
    forget(writing & ~left);
    blank &= ~left;
    while (left != 0) {
      int lane = Long.numberOfTrailingZeros(left);
      long alike = left & lanesLike(lane, port.address());
      long[] word = word(address(lane, port.address()));
      if (word != null) {
        store(word, port, alike);
      }
      left &= ~alike;
    }
    return writing != 0;
  }

  private void store(long[] word, Machine.Write port, long alike) {
    for (int bit = 0; bit < width; bit++) {
      Trit data = port.data()[bit];
      long doubtful = alike & ~lanes.get(port.enables()[bit].known());
      long written = alike & lanes.get(port.enables()[bit].value());
      word[bit] = (word[bit] & ~written) | (lanes.get(data.value()) & written);
      word[width + bit] =
          ((word[width + bit] & ~written) | (lanes.get(data.known()) & written)) & ~doubtful;
    }
  }

  private void forget(long forgetting) {
    if ((forgetting & ~blank) == 0) {
      return;
    }
    lost |= forgetting;
    blank |= forgetting;
    for (long[] word : words.values()) {
      for (int bit = 0; bit < width; bit++) {
        word[width + bit] &= ~forgetting;
      }
      lanes.charge(width);
    }
  }

  private long lanesLike(int lane, Trit[] address) {
    long alike = -1;
    for (Trit bit : address) {
      long values = lanes.get(bit.value());
      alike &= (values >>> lane & 1) != 0 ? values : ~values;
    }
    lanes.charge(2 * (address.length + width));
    return alike;
  }

  /** An address past the last word may come out as any such. */
  private int address(int lane, Trit[] address) {
    long number = 0;
    for (int bit = address.length - 1; bit >= 0; bit--) {
      number =
          Math.min(2 * number + (lanes.get(address[bit].value()) >>> lane & 1), memory.depth());
    }
    return (int) number;
  }

  private long @Nullable [] word(int address) {
    long[] word = words.get(address);
    if (word == null && address < memory.depth()) {
      word = new long[2 * width];
      for (int bit = 0; bit < width; bit++) {
        Bits.Bit start = memory.contents().get(address * width + bit);
        word[bit] = start == Bits.Bit.ONE ? -1 : 0;
        word[width + bit] = start.isKnown() ? ~lost : 0;
      }
      words.put(address, word);
    }
    return word;
  }
}
