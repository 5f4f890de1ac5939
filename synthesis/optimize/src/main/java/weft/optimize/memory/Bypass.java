package weft.optimize.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.optimize.blocks.Glue;

/** Logic after a block that makes its output right although a write got in the way. */
final class Bypass {
  private Bypass() {}

  /** Replaces each bit that was written at the edge that read it by the written value. */
  static List<Signal> forward(Glue glue, List<Signal> words, BlockRead read, WritePort write) {
    return replaceWritten(
        glue,
        words,
        read,
        write,
        position ->
            glue.delayed(
                glue.builder().add(new Cell.Index(position, write.data())),
                read.clock(),
                read.enable()));
  }

  /** Replaces each such bit by the old value, which the writing port shows for one cycle. */
  static List<Signal> borrow(
      Glue glue, List<Signal> words, BlockRead read, WritePort write, List<Signal> oldWords) {
    return replaceWritten(
        glue,
        words,
        read,
        write,
        position ->
            glue.builder()
                .add(
                    new Cell.Index(glue.delayed(position, read.clock(), read.enable()), oldWords)));
  }

  /** The replacement is a function of the word's position among those that are written at once. */
  private static List<Signal> replaceWritten(
      Glue glue,
      List<Signal> words,
      BlockRead read,
      WritePort write,
      UnaryOperator<Signal> replacement) {
    Builder builder = glue.builder();
    int span = Math.max(read.span(), write.span());
    int sameGroup =
        builder.equal(
            read.address().from(span - read.span()), write.address().from(span - write.span()));
    List<Signal> replaced = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      Signal address = Signal.concat(Signal.constant(read.span(), word), read.address());
      int between = span - write.span();
      int covered =
          builder.and(
              sameGroup,
              builder.equal(
                  address.slice(write.span(), between), write.address().slice(0, between)));
      Signal position = address.slice(0, write.span());
      Signal hits =
          Signal.generate(
              words.get(word).width(),
              column -> builder.and(covered, enable(builder, write, position, column)));
      Signal lastHits = hits.map(hit -> glue.delayed(hit, read.clock(), read.enable(), Net.ZERO));
      replaced.add(BitLogic.mux(builder, lastHits, replacement.apply(position), words.get(word)));
    }
    return replaced;
  }

  /** One cell for each column, so that the columns of a lane come out as one net. */
  private static int enable(Builder builder, WritePort write, Signal position, int column) {
    List<Signal> choices = write.enables().stream().map(word -> word.slice(column, 1)).toList();
    return builder.add(new Cell.Index(position, choices)).only();
  }

  /** Shows a block's output only in the cycle after a read, and a copy of it from then on. */
  static List<Signal> hold(Glue glue, List<Signal> words, BlockRead read) {
    int fresh = glue.delayed(read.enable(), read.clock(), Net.ONE, Net.ZERO);
    return words.stream()
        .map(word -> glue.builder().mux(fresh, word, glue.delayed(word, read.clock(), fresh)))
        .toList();
  }
}
