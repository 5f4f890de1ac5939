package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Contact.Use;
import weft.canvas.Shape;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Loads;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Makes the parts for registers, latches and memories. Elaboration leaves a register's reset and
 * enable in the multiplexers before it; the outermost of them become its pins here.
 */
record Stores(Netlist netlist, Loads loads, Operators operators) {
  /** A multiplexer that gives a whole vector, by its select and the vector's two values. */
  private record Choice(int select, Signal ifTrue, Signal ifFalse) {}

  Part register(int index, Register register) {
    Signal output = netlist.output(index);
    Signal data = register.data();
    List<Contact> controls = new ArrayList<>();
    Choice choice = choiceOf(data);
    if (choice != null && choice.ifTrue().isKnown() != choice.ifFalse().isKnown()) {
      boolean isLow = choice.ifFalse().isKnown();
      controls.add(
          reset("SRST", choice.select(), isLow, isLow ? choice.ifFalse() : choice.ifTrue()));
      data = isLow ? choice.ifTrue() : choice.ifFalse();
      choice = choiceOf(data);
    }
    if (choice != null && (choice.ifTrue().equals(output) || choice.ifFalse().equals(output))) {
      boolean isLow = choice.ifTrue().equals(output);
      controls.addFirst(control("EN", Use.DATA, choice.select(), isLow));
      data = isLow ? choice.ifFalse() : choice.ifTrue();
    }
    addOwnControls(register, controls);
    List<Contact> pins = new ArrayList<>(List.of(Contact.input("D", Use.COLUMNS, data)));
    pins.addAll(controls);
    pins.add(clock("C", register.clock()).labelled(""));
    pins.add(Contact.output("Q", output));
    return new Part(
        nameOf(register.names()),
        "register",
        Shape.REGISTER,
        "",
        pins,
        netlist.origin(index),
        register,
        null);
  }

  private void addOwnControls(Register register, List<Contact> controls) {
    if (register.enable() != Net.ONE) {
      controls.addFirst(control("CE", Use.DATA, register.enable(), false));
    }
    if (register.reset().exists()) {
      controls.add(reset("RST", register.reset().active(), false, register.reset().value()));
    }
    Register.Load load = register.load();
    if (load.exists() && load.value().isConstant()) {
      controls.add(reset("ARST", load.active(), false, load.value()));
    } else if (load.exists()) {
      controls.add(control("ALOAD", Use.RESET, load.active(), false));
      controls.add(Contact.input("AD", Use.COLUMNS, load.value()));
    }
  }

  /** Only a multiplexer that nothing else reads is the register's own. */
  private @Nullable Choice choiceOf(Signal vector) {
    int index = netlist.driverIndex(vector.get(0));
    for (int bit = 1; index == Netlist.NO_CELL && bit < vector.width(); bit++) {
      index = netlist.driverIndex(vector.get(bit));
    }
    int cell = index;
    if (cell == Netlist.NO_CELL
        || !(netlist.cell(cell) instanceof Cell.Mux mux)
        || !vector.all(
            net ->
                Net.isConstant(net)
                    || (netlist.driverIndex(net) == cell && loads.count(net) == 1))) {
      return null;
    }
    return new Choice(mux.select(), behind(vector, mux.ifTrue()), behind(vector, mux.ifFalse()));
  }

  private Signal behind(Signal vector, Signal operand) {
    return vector.map(net -> Net.isConstant(net) ? net : operand.get(netlist.bitOf(net)));
  }

  private Contact control(String name, Use use, int net, boolean isLow) {
    Contact literal = operators.literal(name, Signal.of(net));
    return Contact.input(name, use, literal.nets()).invertedIf(literal.inverted() != isLow);
  }

  private Contact reset(String name, int net, boolean isLow, Signal value) {
    String label = value.isAll(Net.ZERO) ? name : name + "=" + Constants.text(value);
    return control(name, Use.RESET, net, isLow).labelled(label);
  }

  private static Contact clock(String name, Clock clock) {
    return Contact.input(name, Use.CLOCK, Signal.of(clock.net())).invertedIf(!clock.rising());
  }

  Part latch(int index, Cell.Latch latch) {
    List<Contact> pins =
        List.of(
            Contact.input("D", Use.COLUMNS, latch.data()),
            control("G", Use.DATA, latch.enable(), false),
            Contact.output("Q", netlist.output(index)));
    return new Part(
        nameOf(latch.names()),
        "latch",
        Shape.REGISTER,
        "latch",
        pins,
        netlist.origin(index),
        latch,
        null);
  }

  /** Such as {@code count[7:0]}, from the names of the bits. */
  private static String nameOf(List<String> bits) {
    String stem = Indices.stem(bits.getFirst());
    IntArrayList indices = new IntArrayList();
    for (String bit : bits) {
      Indices.Split split = Indices.split(bit);
      if (split == null || !split.before().equals(stem) || !split.after().isEmpty()) {
        return bits.getFirst();
      }
      indices.add(split.indices()[0]);
    }
    return stem + Indices.text(indices.toIntArray());
  }

  /** A memory with all its ports. */
  Part memory(int index, Memory memory) {
    List<Contact> pins = new ArrayList<>();
    IntList reads = new IntArrayList();
    loads.forEachReader(netlist.firstNet(index), reads::add);
    reads.sort(null);
    for (int port = 0; port < reads.size(); port++) {
      String number = reads.size() > 1 ? Integer.toString(port) : "";
      Cell.MemoryRead read = (Cell.MemoryRead) netlist.cell(reads.getInt(port));
      pins.add(Contact.input("RADDR" + number, Use.DATA, read.address()));
      pins.add(Contact.output("RDATA" + number, netlist.output(reads.getInt(port))));
    }
    for (int port = 0; port < memory.writes().size(); port++) {
      String number = memory.writes().size() > 1 ? Integer.toString(port) : "";
      Memory.Write write = memory.writes().get(port);
      pins.add(Contact.input("WADDR" + number, Use.DATA, write.address()));
      pins.add(Contact.input("WDATA" + number, Use.DATA, write.data()));
      int[] enables =
          Arrays.stream(write.enables().toArray())
              .filter(net -> net != Net.ZERO)
              .distinct()
              .toArray();
      pins.add(
          Contact.input(
              "WE" + number,
              Use.DATA,
              enables.length == 0 ? Signal.of(Net.ZERO) : Signal.of(enables)));
      pins.add(clock("WCLK" + number, write.clock()));
    }
    boolean isRom = memory.writes().isEmpty();
    String type = isRom ? "ROM" : "RAM";
    Origin origin = netlist.origin(index);
    return new Part(
        origin.name(),
        type,
        Shape.MEMORY,
        type + " " + memory.depth() + "×" + memory.wordWidth(),
        pins,
        origin,
        memory,
        null);
  }
}
