package weft.verilog.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import weft.base.Span;
import weft.elaborate.process.Driver;
import weft.elaborate.process.Place;
import weft.elaborate.process.Storage;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.SourceProblem;

/** The left side of an assignment, with its indices already computed. */
public final class Target {
  private static final int BITS_PER_STEP = 16;

  /** A piece of a target. */
  sealed interface Part {}

  record Single(Place place) implements Part {}

  /** Parts from right to left, streamed in slices unless their width is 0. */
  record Several(List<Part> parts, int sliceWidth, int width) implements Part {}

  /** Takes the constant pieces of a target. */
  @FunctionalInterface
  public interface Pieces {
    void accept(Storage storage, int offset, Signal value);
  }

  private final Evaluator evaluator;
  private final Span span;
  private final Part whole;

  Target(Evaluator evaluator, Span span, Part whole) {
    this.evaluator = evaluator;
    this.span = span;
    this.whole = whole;
  }

  /** What a write costs beyond that of the expression, which covers a machine word. */
  static int stepsToWrite(int width) {
    return Math.max(0, width - Long.SIZE) / BITS_PER_STEP;
  }

  Signal read() {
    return read(whole);
  }

  private Signal read(Part part) {
    return switch (part) {
      case Single(Place place) -> evaluator.state.read(place);
      case Several several -> {
        List<Signal> values = new ArrayList<>();
        several.parts().forEach(inner -> values.add(read(inner)));
        yield Arithmetic.reverseSlices(Signal.concat(values), several.sliceWidth());
      }
    };
  }

  /** Assigns in a process. */
  public void write(Signal value, boolean isNonblocking) {
    evaluator.environment.step(span, stepsToWrite(value.width()));
    evaluator.at(span);
    distribute(whole, value, (place, bits) -> evaluator.state.write(place, bits, isNonblocking));
  }

  /** Adds a continuous driver. */
  public void drive(Signal value) {
    forEachPiece(
        value,
        (storage, offset, bits) ->
            storage.add(
                Driver.continuous(span, offset, bits, evaluator.state.inputs().contains(storage))));
  }

  /** Splits a value among the nets and variables of a target whose indices must be constant. */
  public void forEachPiece(Signal value, Pieces pieces) {
    distribute(
        whole,
        value,
        (place, bits) -> {
          if (!place.isFixed() || !(place.root() instanceof Storage storage)) {
            throw evaluator.environment.abandon(
                SourceProblem.NOT_ASSIGNABLE, span, "a select at a varying index", "continuously");
          }
          place.split(
              evaluator.builder, bits, (_, offset, piece) -> pieces.accept(storage, offset, piece));
        });
  }

  /** Whether no index varies. */
  public boolean isFixed() {
    List<Place> places = new ArrayList<>();
    distribute(whole, Signal.filled(width(whole), Net.X), (place, _) -> places.add(place));
    return places.stream().allMatch(Place::isFixed);
  }

  /** Whether the storage and lowest bit of any constant piece pass a test. */
  public boolean anyPiece(BiPredicate<Storage, Integer> test) {
    List<Boolean> results = new ArrayList<>();
    forEachPiece(
        Signal.filled(width(whole), Net.X),
        (storage, offset, _) -> results.add(test.test(storage, offset)));
    return results.contains(true);
  }

  private static void distribute(Part part, Signal value, BiConsumer<Place, Signal> sink) {
    switch (part) {
      case Single(Place place) -> sink.accept(place, value);
      case Several(List<Part> parts, int sliceWidth, _) -> {
        Signal bits = sliceWidth == 0 ? value : Arithmetic.restoreSlices(value, sliceWidth);
        int offset = 0;
        for (Part inner : parts) {
          distribute(inner, bits.slice(offset, width(inner)), sink);
          offset += width(inner);
        }
      }
    }
  }

  private static int width(Part part) {
    return switch (part) {
      case Single(Place place) -> place.width();
      case Several several -> several.width();
    };
  }
}
