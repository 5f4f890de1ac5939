package weft.optimize.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.LutRamKind;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.memory.LutRamLayout.Address;
import weft.optimize.memory.LutRamLayout.Lane;
import weft.optimize.memory.LutRamLayout.Primitive;
import weft.optimize.memory.Tiling.Strip;

/** Builds the LUT RAMs of a memory, with the decoder before them and the multiplexers after. */
final class LutRamGrid {
  private final Plan plan;
  private final LutRamLayout layout;
  private final LutRamKind kind;
  private final WritePort write;
  private final Builder builder;
  private final List<Address> readAddresses;

  /** For each read, the net that shows each strip. */
  private final List<Map<Strip, Integer>> outputs = new ArrayList<>();

  LutRamGrid(Plan plan, LutRamLayout layout, Rewriter rewriter) {
    this.plan = plan;
    this.layout = layout;
    kind = layout.kind();
    write = layout.write();
    builder = rewriter.builder();
    readAddresses =
        layout.reads().stream()
            .map(read -> Address.of(rewriter.map(read.address()), write.span(), kind))
            .toList();
    layout.reads().forEach(_ -> outputs.add(new HashMap<>()));
  }

  /** Returns the word of each of the layout's reads. */
  List<Signal> build(Supplier<Origin> nextOrigin) {
    Address writeAddress = Address.of(write.address(), 0, kind);
    Origin around = builder.currentOrigin();
    for (Primitive primitive : layout.primitives()) {
      int enable =
          builder.and(
              primitive.enable(), BitLogic.is(builder, writeAddress.slice(), primitive.slice()));
      List<LutRamKind.Lane> lanes = primitive.lanes().stream().map(this::connected).toList();
      var use = new LutRamKind.Use(write.clock(), writeAddress.row(), enable, lanes);
      collect(primitive, kind.packer().build(builder.at(nextOrigin.get()), use));
      builder.at(around);
    }
    return IntStream.range(0, layout.reads().size()).mapToObj(this::word).toList();
  }

  private LutRamKind.Lane connected(Lane lane) {
    List<Strip> strips = lane.strips();
    Signal address =
        strips.isEmpty()
            ? Signal.filled(Signal.bitsToNumber(kind.depth()), Net.X)
            : readAddresses.get(lane.read()).row();
    Signal data =
        Signal.generate(
            strips.size(), i -> write.data().get(strips.get(i).word()).get(strips.get(i).column()));
    Bits contents =
        Bits.generate(
            kind.depth() * kind.width(),
            bit ->
                bit % kind.width() < strips.size()
                    ? content(strips.get(bit % kind.width()), bit / kind.width())
                    : Bit.X);
    return new LutRamKind.Lane(address, data.padded(kind.width(), Net.X), contents);
  }

  private Bit content(Strip strip, int row) {
    int word = ((strip.slice() * kind.depth() + row) << write.span()) + strip.word();
    return plan.array().content(word, strip.column());
  }

  private void collect(Primitive primitive, List<Signal> data) {
    for (int number = 0; number < primitive.lanes().size(); number++) {
      Lane lane = primitive.lanes().get(number);
      for (int bit = 0; bit < lane.strips().size(); bit++) {
        outputs.get(lane.read()).put(lane.strips().get(bit), data.get(number).get(bit));
      }
    }
  }

  private Signal word(int read) {
    int[] stored = plan.columns().neededFor(layout.reads().get(read).columns());
    Address address = readAddresses.get(read);
    Signal choice =
        Signal.concat(
            address.word(), address.slice().resized(Signal.bitsToNumber(layout.slices()), false));
    List<Signal> choices = new ArrayList<>();
    for (int position = 0; position < layout.slices() << write.span(); position++) {
      int slice = position >> write.span();
      int word = position - (slice << write.span());
      choices.add(
          Signal.generate(
              stored.length,
              i -> outputs.get(read).getOrDefault(new Strip(slice, word, stored[i]), Net.X)));
    }
    return plan.columns().expand(stored, builder.add(new Cell.Index(choice, choices)));
  }
}
