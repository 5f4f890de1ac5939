package weft.elaborate.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * An array kept as a {@link Memory}. Address 0 is the element with the lowest indices. Each
 * dimension has its own field of the address, so inner dimensions are padded to a power of two.
 */
final class MemoryArray {
  private static final long MAX_BITS = 1L << 29;

  /** Wide enough for any index that is in range, less any lower bound. */
  private static final int ARITHMETIC_WIDTH = 35;

  /** An address, and whether the indices that it was cut from are in range. */
  record Address(Signal word, int inRange) {}

  /** The wires that stand for a word until the cells are made. */
  private record Read(Signal data, Origin origin) {}

  private final Storage storage;
  private final Builder builder;
  private final List<Range> dimensions;
  private final int wordWidth;
  private final boolean isWritten;
  private final List<Memory.Write> writes = new ArrayList<>();

  private final Map<Signal, Read> reads = new LinkedHashMap<>();
  private int writingProcesses;

  MemoryArray(Storage storage, Builder builder, boolean isWritten) {
    this.storage = storage;
    this.builder = builder;
    this.dimensions = storage.shape().dimensions();
    this.wordWidth = storage.shape().word().width();
    this.isWritten = isWritten;
  }

  static boolean canHold(Shape shape) {
    return !shape.dimensions().isEmpty()
        && depth(shape.dimensions()) * shape.word().width() <= MAX_BITS;
  }

  private static long depth(List<Range> dimensions) {
    long depth = 1;
    for (Range dimension : dimensions) {
      depth =
          Math.min(
              MAX_BITS,
              ((depth - 1) << Signal.bitsToNumber(dimension.width())) + dimension.width());
    }
    return depth;
  }

  Storage storage() {
    return storage;
  }

  int wordWidth() {
    return wordWidth;
  }

  /** What is left of a path once it has reached a word. */
  List<Selection> withinWord(List<Selection> path) {
    return path.subList(dimensions.size(), path.size());
  }

  /** The word that a path leads through; null if it selects several. */
  @Nullable Address address(List<Selection> path) {
    if (path.size() < dimensions.size()) {
      return null;
    }
    Signal word = Signal.EMPTY;
    int inRange = Net.ONE;
    int elementWidth = storage.width();
    for (int i = 0; i < dimensions.size(); i++) {
      Range dimension = dimensions.get(i);
      elementWidth /= dimension.width();
      Signal field = field(path.get(i), dimension, elementWidth);
      if (field == null) {
        return null;
      }
      int bits = Signal.bitsToNumber(dimension.width());
      word = Signal.concat(field.slice(0, bits), word);
      inRange = builder.and(inRange, builder.not(builder.any(field.from(bits))));
    }
    return new Address(word, inRange);
  }

  /** How far the selected element is from the one with the lowest index. */
  private @Nullable Signal field(Selection selection, Range dimension, int elementWidth) {
    long direction = dimension.ascending() ? -1 : 1;
    boolean isElement = selection.isFixed() || selection.stride() == direction * elementWidth;
    if (!isElement || selection.width() != elementWidth) {
      return null;
    }
    long position = Math.floorDiv(selection.offset(), elementWidth);
    long base = dimension.ascending() ? dimension.width() - 1 - position : position;
    int width =
        selection.isFixed() ? Long.SIZE : Math.max(selection.index().width() + 1, ARITHMETIC_WIDTH);
    return builder.sum(
        selection.index().resized(width, selection.signed()), Signal.constant(width, base));
  }

  Signal read(Signal address) {
    if (!isWritten && address.isKnown()) {
      int word = wordAt(address.toNumber(false).intValue());
      return Signal.generate(
          wordWidth, bit -> word < 0 ? Net.X : storage.start(word * wordWidth + bit));
    }
    return reads
        .computeIfAbsent(address, _ -> new Read(builder.wire(wordWidth), builder.currentOrigin()))
        .data();
  }

  /** The whole array, laid flat. */
  Signal readAll() {
    Signal[] words = new Signal[storage.shape().wordCount()];
    int depth = (int) depth(dimensions);
    for (int address = 0; address < depth; address++) {
      if (wordAt(address) >= 0) {
        words[wordAt(address)] = read(Signal.constant(addressWidth(), address));
      }
    }
    return Signal.concat(words);
  }

  private int addressWidth() {
    return dimensions.stream().mapToInt(dimension -> Signal.bitsToNumber(dimension.width())).sum();
  }

  /** The position in the flat array of the word at an address; -1 for padding. */
  private int wordAt(int address) {
    int position = 0;
    int weight = 1;
    int rest = address;
    for (Range dimension : dimensions.reversed()) {
      int bits = Signal.bitsToNumber(dimension.width());
      int field = rest & ((1 << bits) - 1);
      if (field >= dimension.width()) {
        return -1;
      }
      position += weight * (dimension.ascending() ? dimension.width() - 1 - field : field);
      weight *= dimension.width();
      rest >>= bits;
    }
    return position;
  }

  void countWritingProcess() {
    writingProcesses++;
  }

  /** Adds a write port, or joins it to an earlier one with its clock and address. */
  void add(Memory.Write write) {
    for (int i = writes.size() - 1; i >= Math.max(0, writes.size() - wordWidth); i--) {
      Memory.Write earlier = writes.get(i);
      if (earlier.clock().equals(write.clock()) && earlier.address().equals(write.address())) {
        Signal kept = onlyWhereEnabled(earlier);
        Signal data = MemoryAccesses.overlay(builder, kept, write.data(), write.enables());
        Signal enables = builder.or(earlier.enables(), write.enables());
        writes.set(i, new Memory.Write(write.clock(), write.address(), data, enables));
        return;
      }
      if (sharesBits(earlier, write)) {
        break;
      }
    }
    writes.add(write);
  }

  private Signal onlyWhereEnabled(Memory.Write write) {
    return Signal.generate(
        wordWidth, bit -> write.enables().get(bit) == Net.ZERO ? Net.X : write.data().get(bit));
  }

  private boolean sharesBits(Memory.Write a, Memory.Write b) {
    for (int bit = 0; bit < wordWidth; bit++) {
      if (a.enables().get(bit) != Net.ZERO && b.enables().get(bit) != Net.ZERO) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes the cells. A dimension that is only ever indexed by constants makes separate memories.
   */
  void seal() {
    int bankMask = 0;
    List<Range> inner = new ArrayList<>();
    int low = 0;
    for (Range dimension : dimensions.reversed()) {
      int bits = Signal.bitsToNumber(dimension.width());
      if (dimensions.size() > 1 && isAlwaysConstant(low, bits)) {
        bankMask |= ((1 << bits) - 1) << low;
      } else {
        inner.addFirst(dimension);
      }
      low += bits;
    }
    Map<Integer, Signal> banks = new HashMap<>();
    for (var read : reads.entrySet()) {
      int mask = bankMask;
      Signal memory =
          banks.computeIfAbsent(
              bankOf(read.getKey(), mask), bank -> bank(mask, bank, (int) depth(inner)));
      Cell cell = new Cell.MemoryRead(memory.only(), withinBank(read.getKey(), mask), wordWidth);
      builder.connect(read.getValue().data(), builder.add(cell, read.getValue().origin()));
    }
  }

  private boolean isAlwaysConstant(int low, int bits) {
    return reads.keySet().stream().allMatch(address -> address.slice(low, bits).isKnown())
        && writes.stream().allMatch(write -> write.address().slice(low, bits).isKnown());
  }

  private static int bankOf(Signal address, int bankMask) {
    return Signal.generate(
            address.width(), bit -> (bankMask >> bit & 1) == 0 ? Net.ZERO : address.get(bit))
        .toNumber(false)
        .intValue();
  }

  private static Signal withinBank(Signal address, int bankMask) {
    return address.pick(
        IntStream.range(0, address.width()).filter(bit -> (bankMask >> bit & 1) == 0).toArray());
  }

  private Signal bank(int bankMask, int bank, int depth) {
    List<Memory.Write> ports = new ArrayList<>();
    for (Memory.Write write : writes) {
      if (bankOf(write.address(), bankMask) == bank) {
        ports.add(
            new Memory.Write(
                write.clock(),
                withinBank(write.address(), bankMask),
                write.data(),
                write.enables()));
      }
    }
    Memory cell =
        new Memory(
            depth,
            wordWidth,
            contents(depth, address -> bank | Integer.expand(address, ~bankMask)),
            ports);
    Origin origin = storage.origin().withName(storage.name() + bankIndices(bankMask, bank));
    if (writingProcesses > 1 && ports.size() > 1) {
      origin =
          origin.withAttributes(
              origin.attributes().plus(new Attribute(Memory.SEVERAL_PROCESSES, Value.of(1), null)));
    }
    return builder.add(cell, origin);
  }

  private String bankIndices(int bankMask, int bank) {
    StringBuilder indices = new StringBuilder();
    int low = 0;
    for (Range dimension : dimensions.reversed()) {
      int bits = Signal.bitsToNumber(dimension.width());
      if (bits > 0 && (bankMask >> low & 1) != 0) {
        int field = (bank >> low) & ((1 << bits) - 1);
        indices.insert(0, "[" + (Math.min(dimension.left(), dimension.right()) + field) + "]");
      }
      low += bits;
    }
    return indices.toString();
  }

  private Bits contents(int depth, IntUnaryOperator fullAddress) {
    if (!storage.hasStart()) {
      return Bits.filled(depth * wordWidth, Net.toBit(storage.start(0)));
    }
    int[] words = new int[depth];
    Arrays.setAll(words, address -> wordAt(fullAddress.applyAsInt(address)));
    return Bits.generate(
        depth * wordWidth,
        bit -> {
          int word = words[bit / wordWidth];
          int start = word < 0 ? Net.X : storage.start(word * wordWidth + bit % wordWidth);
          return Net.toBit(start == Net.Z ? Net.X : start);
        });
  }
}
