package weft.optimize.memory;

import java.util.ArrayList;
import java.util.List;
import weft.device.RamKind;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.optimize.blocks.Glue;

/** Logic after a block that makes its output right although a write got in the way. */
final class Bypass {
  private Bypass() {}

  /** Replaces each bit that was written at the edge that read it by the written value. */
  static List<Signal> forward(Glue glue, List<Signal> words, RamKind.Read read, WritePort write) {
    Builder builder = glue.builder();
    int readSpan = Signal.bitsToNumber(words.size());
    int span = Math.max(readSpan, write.span());
    int sameGroup =
        builder.equal(
            read.address().from(span - readSpan), write.address().from(span - write.span()));
    List<Signal> forwarded = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      Signal address = Signal.concat(Signal.constant(readSpan, word), read.address());
      int between = span - write.span();
      int covered =
          builder.and(
              sameGroup,
              builder.equal(
                  address.slice(write.span(), between), write.address().slice(0, between)));
      Signal position = address.slice(0, write.span());
      Signal hits =
          Signal.generate(
              read.width(),
              column -> builder.and(covered, enable(builder, write, position, column)));
      Signal data = builder.add(new Cell.Index(position, write.data()));
      Signal lastHits = hits.map(hit -> glue.delayed(hit, read.clock(), read.enable(), Net.ZERO));
      forwarded.add(
          BitLogic.mux(
              builder, lastHits, glue.delayed(data, read.clock(), read.enable()), words.get(word)));
    }
    return forwarded;
  }

  /** One cell for each column, so that the columns of a lane come out as one net. */
  private static int enable(Builder builder, WritePort write, Signal position, int column) {
    List<Signal> choices = write.enables().stream().map(word -> word.slice(column, 1)).toList();
    return builder.add(new Cell.Index(position, choices)).only();
  }

  /** Shows a block's output only in the cycle after a read, and a copy of it from then on. */
  static List<Signal> hold(Glue glue, List<Signal> words, RamKind.Read read) {
    int fresh = glue.delayed(read.enable(), read.clock(), Net.ONE, Net.ZERO);
    return words.stream()
        .map(word -> glue.builder().mux(fresh, word, glue.delayed(word, read.clock(), fresh)))
        .toList();
  }
}
