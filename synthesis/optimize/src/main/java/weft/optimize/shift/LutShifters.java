package weft.optimize.shift;

import java.util.ArrayList;
import java.util.List;
import weft.device.ShiftRegisters;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Builds the lanes of a bundle from a family's shift register primitives. */
final class LutShifters {
  private final ShiftRegisters family;
  private final Rewriter rewriter;
  private final Builder builder;

  /** The stages of a lane that leave their flip-flops: from one up to but not including another. */
  record Span(int from, int to) {
    int length() {
      return to - from;
    }
  }

  LutShifters(ShiftRegisters family, Rewriter rewriter) {
    this.family = family;
    this.rewriter = rewriter;
    builder = rewriter.builder();
  }

  /**
   * The last stage of a fixed delay stays a flip-flop, which is much faster to its output. So does
   * the first, if it would be all that another primitive holds.
   */
  Span span(Bundle bundle) {
    if (bundle.isVariable() || bundle.sample().styleWord().equals("noextractff_srl")) {
      return new Span(0, bundle.length());
    }
    int end = bundle.length() - 1;
    return new Span(end > 1 && end % family.longest() == 1 ? 1 : 0, end);
  }

  int primitivesPerLane(Span span) {
    return Math.ceilDiv(span.length(), family.longest());
  }

  /** Builds one lane and returns its addressed stage, or the last of the span. */
  int build(Bundle bundle, int lane, Span span) {
    Chain chain = bundle.lanes().get(lane);
    builder.at(chain.origin().anonymous());
    Signal address =
        bundle.isVariable()
            ? bundle.stageNumber(rewriter)
            : Signal.constant(Signal.bitsToNumber(span.length()), span.length() - 1);
    int ownBits = Math.min(address.width(), Signal.bitsToNumber(family.longest()));
    int data =
        rewriter.map(
            span.from() == 0 ? chain.first().data().only() : chain.stages().get(span.from() - 1));
    List<Signal> taps = new ArrayList<>();
    for (int first = span.from(); first < span.to(); first += family.longest()) {
      int stages = Math.min(family.longest(), span.to() - first);
      var use =
          new ShiftRegisters.Use(
              chain.first().clock().map(rewriter::map),
              rewriter.map(chain.first().enable()),
              data,
              chain.start().slice(first, stages),
              address.slice(0, Signal.bitsToNumber(stages)),
              first + stages < span.to());
      builder.at(
          bundle.origin(
              "_srl" + lane + (span.length() > family.longest() ? "_" + taps.size() : "")));
      ShiftRegisters.Outputs outputs = family.build(builder, use);
      taps.add(Signal.of(outputs.tap()));
      data = outputs.last();
    }
    builder.at(chain.origin().anonymous());
    return taps.size() == 1
        ? taps.getFirst().only()
        : builder.add(new Cell.Index(address.from(ownBits), taps)).only();
  }
}
