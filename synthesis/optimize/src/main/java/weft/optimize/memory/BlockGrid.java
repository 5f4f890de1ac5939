package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.RamKind;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.optimize.blocks.Glue;
import weft.optimize.memory.Tiling.Strip;

/** Builds the blocks of one copy, with the decoders before them and the multiplexer after. */
final class BlockGrid {
  private final Array array;
  private final Plan.Copy copy;
  private final Tiling tiling;
  private final Glue glue;
  private final Builder builder;

  /** The span of the blocks' read port. */
  private final int readSpan;

  /** What the blocks read, by slice, word within the span, and column. */
  private final int[][][] outputs;

  BlockGrid(Array array, Plan.Copy copy, Glue glue) {
    this.array = array;
    this.copy = copy;
    this.glue = glue;
    tiling = copy.tiling();
    builder = glue.builder();
    readSpan = Math.max(copy.port().span(), tiling.fold());
    outputs = new int[tiling.slices()][1 << readSpan][copy.columns().size()];
  }

  /**
   * Returns the words of the read port.
   *
   * @param read the port as a block of any width would have it
   * @param nextOrigin gives each block its name
   */
  List<Signal> build(
      RamKind.Read read,
      @Nullable WritePort write,
      boolean decodesReads,
      Supplier<Origin> nextOrigin) {
    Signal withinRow = read.address().slice(0, readSpan - copy.port().span());
    Signal address = read.address().from(withinRow.width());
    WritePort folded = write == null ? null : write.widened(builder, tiling.fold());
    Signal blockAddress = withinBlock(address, readSpan);
    if (folded != null && tiling.kind().ports() == RamKind.Ports.SINGLE) {
      blockAddress =
          builder.mux(
              folded.writing(builder), withinBlock(folded.address(), readSpan), blockAddress);
    }
    Signal slice = sliceNumber(address, readSpan);
    Origin around = builder.currentOrigin();
    for (List<Strip> strips : tiling.blocks()) {
      int enable =
          decodesReads ? builder.and(read.enable(), holdsSlice(strips, slice)) : read.enable();
      var blockRead =
          new RamKind.Read(read.clock(), blockAddress, enable, tiling.width() * rows(readSpan));
      var use =
          new RamKind.Use(
              contents(strips), folded == null ? null : write(strips, folded), blockRead);
      collect(strips, tiling.kind().packer().build(builder.at(nextOrigin.get()), use));
      builder.at(around);
    }
    return select(glue.delayed(Signal.concat(withinRow, slice), read.clock(), read.enable()));
  }

  private int rows(int span) {
    return 1 << (span - tiling.fold());
  }

  private int blockAddressBits(int span) {
    return Signal.bitsToNumber(tiling.rowsPerBlock() / rows(span));
  }

  private Signal withinBlock(Signal address, int span) {
    return address.resized(blockAddressBits(span), false);
  }

  private Signal sliceNumber(Signal address, int span) {
    return address.from(Math.min(address.width(), blockAddressBits(span)));
  }

  private int holdsSlice(List<Strip> strips, Signal slice) {
    return strips.stream()
        .filter(Strip::isUsed)
        .mapToInt(Strip::slice)
        .distinct()
        .map(number -> BitLogic.is(builder, slice, number))
        .reduce(Net.ZERO, builder::or);
  }

  private Bits contents(List<Strip> strips) {
    return Bits.generate(
        tiling.kind().bits(),
        bit -> {
          Strip strip = strips.get(bit % tiling.width());
          int row = strip.slice() * tiling.rowsPerBlock() + bit / tiling.width();
          return strip.isUsed()
              ? array.content(
                  (row << tiling.fold()) + strip.word(), copy.columns().getInt(strip.column()))
              : Bit.X;
        });
  }

  private Memory.Write write(List<Strip> strips, WritePort port) {
    Signal slice = sliceNumber(port.address(), port.span());
    IntArrayList data = new IntArrayList();
    IntArrayList enables = new IntArrayList();
    for (int row = 0; row < rows(port.span()); row++) {
      for (Strip strip : strips) {
        if (strip.isUsed()) {
          int word = (row << tiling.fold()) + strip.word();
          data.add(port.data().get(word).get(strip.column()));
          enables.add(
              builder.and(
                  port.enables().get(word).get(strip.column()),
                  BitLogic.is(builder, slice, strip.slice())));
        } else {
          data.add(Net.X);
          enables.add(Net.X);
        }
      }
    }
    return new Memory.Write(
        port.clock(),
        withinBlock(port.address(), port.span()),
        Signal.of(data.toIntArray()),
        Signal.of(enables.toIntArray()));
  }

  private void collect(List<Strip> strips, Signal data) {
    for (int bit = 0; bit < data.width(); bit++) {
      Strip strip = strips.get(bit % tiling.width());
      if (strip.isUsed()) {
        int word = ((bit / tiling.width()) << tiling.fold()) + strip.word();
        outputs[strip.slice()][word][strip.column()] = data.get(bit);
      }
    }
  }

  private List<Signal> select(Signal choice) {
    int wordCount = 1 << copy.port().span();
    List<Signal> words = new ArrayList<>();
    for (int word = 0; word < wordCount; word++) {
      List<Signal> candidates = new ArrayList<>();
      for (int[][] slice : outputs) {
        for (int position = word; position < slice.length; position += wordCount) {
          candidates.add(Signal.of(slice[position]));
        }
      }
      words.add(builder.add(new Cell.Index(choice, candidates)));
    }
    return words;
  }
}
