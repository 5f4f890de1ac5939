package weft.optimize.memory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weft.device.RamKind;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Conditions;
import weft.optimize.blocks.Glue;
import weft.optimize.memory.Allotment.Decision;
import weft.optimize.memory.Plan.Copy;
import weft.optimize.memory.Plan.Guard;

/** Copies the netlist with each memory built as decided. */
final class Assembly {
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Conditions conditions;
  private final Glue glue;
  private final MovedRegisters movedRegisters;

  /**
   * For each read, the wire that stands for its output. It stays undriven if its registers move.
   */
  private final Map<Integer, Signal> readWires = new HashMap<>();

  /** Copies everything but the memories, which {@link #build} then adds. */
  Assembly(List<Decision> decisions, Rewriter rewriter, Conditions conditions) {
    this.rewriter = rewriter;
    this.conditions = conditions;
    netlist = rewriter.source();
    builder = rewriter.builder();
    glue = new Glue(builder);
    movedRegisters = new MovedRegisters(rewriter, glue);
    for (Decision decision : decisions) {
      if (decision.option() != null) {
        decision
            .plan()
            .movedRegisters()
            .forEach(data -> movedRegisters.add(data, glueOrigin(decision.plan().array())));
      }
    }
    rewriter.copyCells(
        (index, _) ->
            switch (netlist.cell(index)) {
              case Memory _ -> Signal.of(Net.X);
              case Cell.MemoryRead _ -> readWire(index);

              default -> null;
            });
  }

  private static Origin glueOrigin(Array array) {
    return array.origin().withAttributes(Attributes.NONE);
  }

  private Signal readWire(int index) {
    return readWires.computeIfAbsent(index, _ -> builder.wire(netlist.cell(index).width()));
  }

  /** Builds one memory, and returns the part of it that is in flip-flops. */
  RegisterFile build(Decision decision) {
    Plan plan = decision.plan();
    Array array = plan.array();
    RegisterFile flipFlops = new RegisterFile(array, plan.columns(), rewriter, conditions);
    builder.at(glueOrigin(array));
    if (decision.option() != null) {
      var blockNumbers = IntStream.range(0, decision.option().blocks()).iterator();
      Supplier<Origin> nextOrigin =
          () -> array.origin().withName(array.origin().name() + "_" + blockNumbers.nextInt());
      for (Copy copy : decision.option().copies()) {
        buildCopy(plan, copy, flipFlops, nextOrigin);
      }
    }
    for (Array.Read read : decision.logicReads()) {
      builder.at(netlist.origin(read.index()));
      builder.connect(
          readWire(read.index()), flipFlops.read(rewriter.map(read.address()), read.columns()));
    }
    return flipFlops;
  }

  Netlist finish() {
    movedRegisters.connect();
    return Rewriter.refold(rewriter.finish(port -> port.map(rewriter::map)));
  }

  private void buildCopy(
      Plan plan, Copy copy, RegisterFile flipFlops, Supplier<Origin> nextOrigin) {
    RamKind.Read port = blockRead(copy);
    WritePort write = copy.shape().write();
    if (write != null && copy.guard() == Guard.READ_FIRST) {
      write = write.delayed(glue);
    }
    List<Signal> words =
        new BlockGrid(plan.array(), copy, glue)
            .build(port, write, plan.style().prefersWide(), nextOrigin);
    words =
        switch (copy.guard()) {
          case NONE -> words;
          case HOLD -> Bypass.hold(glue, words, port);
          case READ_FIRST, WRITE_FIRST ->
              Bypass.forward(glue, words, port, Objects.requireNonNull(write));
        };
    for (SyncRead read : copy.port().reads()) {
      Signal word =
          plan.columns().expand(copy.columns().toIntArray(), words.get(copy.port().word(read)));
      if (read.address() == null) {
        supply(read, word);
      } else {
        Signal started = beforeFirstRead(plan.array(), read, read.address(), port, word);
        builder.connect(
            readWire(read.read().index()),
            afterLoad(flipFlops, read, read.address(), port, started));
      }
    }
  }

  private RamKind.Read blockRead(Copy copy) {
    ReadPort port = copy.port();
    RegisteredAddress registered = port.reads().getFirst().address();
    Signal used = port.address().resized(copy.shape().addressBits() - port.span(), false);
    Signal address =
        registered == null ? rewriter.map(used) : registered.next(used, port.timing(), rewriter);
    int enable = builder.any(rewriter.map(port.timing().enables()));
    return new RamKind.Read(
        port.timing().clock().map(rewriter::map), address, enable, copy.columns().size());
  }

  private void supply(SyncRead read, Signal word) {
    rewriter.dropNames(read.read().output());
    for (int column : read.columns()) {
      movedRegisters.supply(read.read().output().get(column), read.timing(), word.get(column));
    }
  }

  /** Until the first read, the source shows the contents at the start value of its address. */
  private Signal beforeFirstRead(
      Array array, SyncRead read, RegisteredAddress registered, RamKind.Read port, Signal word) {
    Signal address = registered.atStart(read.read().address(), builder);
    if (!address.isKnown() || address.unsignedWidth() >= Integer.SIZE) {
      return word;
    }
    int first = address.toNumber(false).intValue();
    Signal contents = Signal.generate(word.width(), column -> Net.of(array.content(first, column)));
    return builder.mux(
        glue.delayed(Net.ONE, port.clock(), port.enable(), Net.ZERO), word, contents);
  }

  /** An asynchronous load changes the address with no edge, so its word is kept in flip-flops. */
  private Signal afterLoad(
      RegisterFile flipFlops,
      SyncRead read,
      RegisteredAddress registered,
      RamKind.Read port,
      Signal word) {
    if (registered.load() == Net.ZERO) {
      return word;
    }
    Signal shadow =
        flipFlops.read(registered.duringLoad(read.read().address(), builder), read.columns());
    return builder.mux(
        glue.loadedFlag(rewriter.map(registered.load()), port.clock(), port.enable()),
        shadow,
        word);
  }
}
