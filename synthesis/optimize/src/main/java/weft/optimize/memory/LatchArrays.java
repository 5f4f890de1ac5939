package weft.optimize.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.logic.Aig;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Loads;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;
import weft.optimize.PassContext;

/**
 * Under {@code syn_latch_ramstyle=block_ram}, turns an array of latches with a registered read into
 * a memory that is written as the latches close.
 */
final class LatchArrays {
  private final Netlist netlist;
  private final Loads loads;
  private final Literals literals;

  /** Word k of the array is open while {@code open} is 1 and {@code address} is k. */
  private record Decoder(int open, Signal address) {}

  private LatchArrays(Netlist netlist) {
    this.netlist = netlist;
    loads = new Loads(netlist);
    literals = new Literals(new Conditions(netlist));
  }

  static Netlist run(Netlist netlist, PassContext context) {
    Attribute request = netlist.header().attributes().find("syn_latch_ramstyle");
    if (request == null
        || !request.keyword().equals("block_ram")
        || !netlist.has(Cell.Latch.class)) {
      return netlist;
    }
    LatchArrays pass = new LatchArrays(netlist);
    Map<Integer, Memory> memoryOfRead = new HashMap<>();
    for (int index = 0;
        index < netlist.cellCount() && !context.target().hardBlocks().rams().isEmpty();
        index++) {
      Memory memory = pass.memoryReadBy(index);
      if (memory != null) {
        memoryOfRead.put(index, memory);
      }
    }
    if (memoryOfRead.isEmpty()) {
      context.unmet(
          request,
          netlist.name(),
          "no array of latches has one write, a registered read and a RAM block to go into");
      return netlist;
    }
    Map<Memory, Integer> built = new HashMap<>();
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) -> {
          Memory memory = memoryOfRead.get(index);
          if (memory == null) {
            return null;
          }
          Cell.Index read = (Cell.Index) netlist.cell(index);
          int net =
              built.computeIfAbsent(
                  memory, _ -> pass.add(memory, read, request, rewriter, context));
          return rewriter
              .builder()
              .add(new Cell.MemoryRead(net, rewriter.map(read.index()), read.width()));
        });
  }

  private int add(
      Memory memory, Cell.Index read, Attribute request, Rewriter rewriter, PassContext context) {
    Origin latch = netlist.origin(netlist.driverIndex(read.choices().getFirst().get(0)));
    Origin origin = latch.withAttributes(Attributes.NONE.plus(request.withName("syn_ramstyle")));

    context.diagnostics().report(MemoryProblem.LATCHES_IN_RAM, origin.span(), origin.path());
    return rewriter.builder().add(memory.map(rewriter::map), origin).only();
  }

  /** The memory that a cell reads, if it chooses among the words of such an array. */
  private @Nullable Memory memoryReadBy(int index) {
    if (!(netlist.cell(index) instanceof Cell.Index(Signal address, List<Signal> words))
        || !words.stream()
            .allMatch(word -> word.all(net -> netlist.driver(net) instanceof Cell.Latch))) {
      return null;
    }
    Signal data = ofLatches(words.getFirst(), Cell.Latch::data);
    Decoder decoder = decoder(latch(words.getLast().get(0)).enable());
    if (decoder == null
        || !words.stream().allMatch(word -> ofLatches(word, Cell.Latch::data).equals(data))
        || !IntStream.range(0, words.size())
            .allMatch(number -> opens(decoder, words.get(number), number))
        || !isRegistered(Array.Read.of(netlist, loads, index, address))) {
      return null;
    }
    Bits contents = ofLatches(Signal.concat(words), Cell.Latch::init).toBits();
    Memory.Write write =
        new Memory.Write(
            new Clock(decoder.open(), false),
            decoder.address(),
            data,
            Signal.filled(data.width(), Net.ONE));
    return new Memory(words.size(), data.width(), contents, List.of(write));
  }

  private boolean isRegistered(Array.Read read) {
    return RegisteredData.find(netlist, loads, read).isPresent()
        || RegisteredAddress.find(netlist, read.address()).isPresent();
  }

  private Cell.Latch latch(int net) {
    return (Cell.Latch) netlist.cell(netlist.driverIndex(net));
  }

  private Signal ofLatches(Signal outputs, Function<Cell.Latch, Signal> part) {
    return outputs.map(net -> part.apply(latch(net)).get(netlist.bitOf(net)));
  }

  /**
   * Guesses the decoder from the gate of one word, which has the form {@code open & address == k}.
   */
  private @Nullable Decoder decoder(int gate) {
    int[] terms = terms(gate);
    for (int i = 0; i < terms.length; i++) {
      if (netlist.driver(terms[i]) instanceof Cell.Equal equal && equal.b().isKnown()) {
        return new Decoder(terms[1 - i], equal.a());
      }
    }
    return null;
  }

  /** The two nets that a net may be the AND of; none if it is not of that form. */
  private int[] terms(int net) {
    return switch (Net.isConstant(net) ? null : BitLogic.cellFor(netlist, net)) {
      case Cell.Bitwise gate -> new int[] {gate.a().only(), gate.b().only()};
      case Cell.Mux mux -> new int[] {mux.select(), mux.ifTrue().only()};
      case null, default -> new int[0];
    };
  }

  private boolean opens(Decoder decoder, Signal word, int number) {
    Conditions conditions = literals.conditions();
    Aig aig = conditions.aig();
    int addressed = literals.equal(decoder.address(), Signal.constant(Integer.SIZE, number));
    int expected = aig.and(conditions.literal(decoder.open()), addressed);
    return Arrays.stream(word.toArray())
        .map(net -> latch(net).enable())
        .distinct()
        .allMatch(gate -> conditions.impossible(aig.xor(conditions.literal(gate), expected)));
  }
}
