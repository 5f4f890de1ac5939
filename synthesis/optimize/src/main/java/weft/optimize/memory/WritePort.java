package weft.optimize.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.optimize.blocks.Glue;

/**
 * A port that writes 2^n neighbouring words at once, in nets of the netlist being built.
 *
 * @param address the number of the group of words
 * @param data the words, lowest address first, as are their {@code enables}
 */
record WritePort(Clock clock, Signal address, List<Signal> data, List<Signal> enables) {

  static WritePort of(Memory.Write write) {
    return new WritePort(
        write.clock(),
        write.address(),
        List.of(write.data()),
        List.of(write.enables().unknownAsZero()));
  }

  /** The n of 2^n: how many low bits of a word's address the port has no need of. */
  int span() {
    return Signal.bitsToNumber(data.size());
  }

  WritePort pick(int[] columns) {
    return mapWords(word -> word.pick(columns), word -> word.pick(columns));
  }

  /** The same writes through a port of at least the given span. */
  WritePort widened(Builder builder, int span) {
    if (span() >= span) {
      return this;
    }
    Signal whole = address.isEmpty() ? Signal.of(Net.ZERO) : address;
    List<Signal> bothData = new ArrayList<>(data);
    bothData.addAll(data);
    List<Signal> bothEnables = new ArrayList<>(onlyIf(builder, builder.not(whole.get(0))).enables);
    bothEnables.addAll(onlyIf(builder, whole.get(0)).enables);
    return new WritePort(clock, whole.from(1), bothData, bothEnables).widened(builder, span);
  }

  /** The port for words whose addresses have so many bits; it ignores writes past them. */
  WritePort limited(Builder builder, int wordAddressBits) {
    int width = wordAddressBits - span();
    int inRange = BitLogic.is(builder, address.from(Math.min(width, address.width())), 0);
    return onlyIf(builder, inRange).at(address.resized(width, false));
  }

  /** The same writes, one cycle later. */
  WritePort delayed(Glue glue) {
    return mapWords(
            word -> glue.delayed(word, clock, Net.ONE),
            word -> word.map(enable -> glue.delayed(enable, clock, Net.ONE, Net.ZERO)))
        .at(glue.delayed(address, clock, Net.ONE));
  }

  /** Joins a later port of the same span, whose address is this one's whenever both write. */
  WritePort overriddenBy(Builder builder, WritePort later) {
    List<Signal> joinedData = new ArrayList<>();
    List<Signal> joinedEnables = new ArrayList<>();
    for (int word = 0; word < data.size(); word++) {
      Signal before = enables.get(word);
      Signal after = later.enables.get(word);
      Signal laterWins =
          Signal.generate(after.width(), i -> before.get(i) == Net.ZERO ? Net.ONE : after.get(i));
      joinedData.add(BitLogic.mux(builder, laterWins, later.data.get(word), data.get(word)));
      joinedEnables.add(
          Signal.generate(after.width(), i -> builder.or(before.get(i), after.get(i))));
    }
    int width = Math.max(address.width(), later.address.width());
    Signal joined =
        builder.mux(
            later.writing(builder),
            later.address.resized(width, false),
            address.resized(width, false));
    return new WritePort(clock, joined, joinedData, joinedEnables);
  }

  /** Whether any bit is written. */
  int writing(Builder builder) {
    return builder.any(
        Signal.of(Arrays.stream(Signal.concat(enables).toArray()).distinct().toArray()));
  }

  private WritePort onlyIf(Builder builder, int condition) {
    return mapWords(word -> word, word -> word.map(enable -> builder.and(enable, condition)));
  }

  private WritePort at(Signal changed) {
    return new WritePort(clock, changed, data, enables);
  }

  private WritePort mapWords(UnaryOperator<Signal> ofData, UnaryOperator<Signal> ofEnables) {
    return new WritePort(
        clock,
        address,
        data.stream().map(ofData).toList(),
        enables.stream().map(ofEnables).toList());
  }
}
