package weft.optimize.shift;

import java.util.List;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.device.RamKind;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * A bundle as a memory that a counter writes round and round, and that is read some words behind.
 *
 * <p>In a fixed delay the last two stages stay registers: the first for the RAM's own read, and the
 * second to make up for its slow output.
 */
record RingBuffer(Bundle bundle) {
  private static final int STAGES_AFTER = 2;

  /** How many stages the memory holds. */
  int stages() {
    return bundle.isVariable() ? bundle.length() : Math.max(1, bundle.length() - STAGES_AFTER);
  }

  /** A fixed delay has a spare word, so that it never reads the one that it writes. */
  int addressBits() {
    return Signal.bitsToNumber(bundle.isVariable() ? stages() : stages() + 1);
  }

  /** About how many blocks of a kind it takes. */
  int blocks(RamKind kind) {
    int fewest = Integer.MAX_VALUE;
    for (RamKind.Mode mode : kind.writeModes()) {
      int blocks =
          Math.ceilDiv(bundle.lanes().size(), mode.width())
              * Math.ceilDiv(1 << addressBits(), mode.depth());
      fewest = Math.min(fewest, blocks);
    }
    return fewest;
  }

  /**
   * Builds the memory and returns the word that it reads.
   *
   * @param ramStyle the value of {@code syn_ramstyle} for the pass that maps it
   */
  Signal build(Rewriter rewriter, String ramStyle) {
    Builder builder = rewriter.builder().at(bundle.sample().origin().anonymous());
    Register controls = bundle.sample().first().map(rewriter::map);
    int bits = addressBits();
    Signal next = counter(builder, controls);
    int width = bundle.lanes().size();
    Signal data =
        Signal.generate(
            width, lane -> rewriter.map(bundle.lanes().get(lane).first().data().only()));
    var write =
        new Memory.Write(controls.clock(), next, data, Signal.filled(width, controls.enable()));
    Attribute style = new Attribute("syn_ramstyle", Value.of(ramStyle + ",no_rw_check"), null);
    Origin origin = bundle.origin("_ring").withAttributes(Attributes.NONE.plus(style));
    int memory =
        builder.add(new Memory(1 << bits, width, contents(), List.of(write)), origin).only();
    Signal stage =
        bundle.isVariable() ? bundle.stageNumber(rewriter) : Signal.constant(bits, stages() - 1);
    noteStages(rewriter, memory, next);
    return read(builder, memory, next, stage);
  }

  private Signal read(Builder builder, int memory, Signal next, Signal stage) {
    Signal address = builder.sum(next, builder.not(stage));
    return builder.add(new Cell.MemoryRead(memory, address, bundle.lanes().size()));
  }

  private void noteStages(Rewriter rewriter, int memory, Signal next) {
    for (int stage = 0; stage < stages(); stage++) {
      Signal number = Signal.constant(addressBits(), stage);
      for (int lane = 0; lane < bundle.lanes().size(); lane++) {
        int column = lane;
        rewriter.noteImage(
            bundle.lanes().get(lane).stages().get(stage),
            () -> read(rewriter.builder(), memory, next, number).get(column));
      }
    }
  }

  private Signal counter(Builder builder, Register controls) {
    int bits = addressBits();
    Origin origin = bundle.origin("_next");
    Signal count = builder.wire(bits);
    List<String> names =
        IntStream.range(0, bits).mapToObj(bit -> origin.name() + "[" + bit + "]").toList();
    Signal advanced = builder.sum(count, Signal.constant(bits, 1));
    Register register =
        Register.plain(controls.clock(), advanced, Signal.filled(bits, Net.ZERO), names)
            .withEnable(controls.enable());
    Signal output = builder.add(register, origin);
    builder.connect(count, output);
    return output;
  }

  /** The counter starts at 0, so the first stage is the last word. */
  private Bits contents() {
    int width = bundle.lanes().size();
    int depth = 1 << addressBits();
    return Bits.generate(
        depth * width,
        position -> {
          int stage = depth - 1 - position / width;
          Signal start = bundle.lanes().get(position % width).start();
          return Net.toBit(stage < stages() ? start.get(stage) : Net.X);
        });
  }
}
