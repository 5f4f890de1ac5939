package weft.device.lattice;

import java.util.List;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.device.DuringWrite;
import weft.device.NineBitBytes;
import weft.device.PrimitiveDraft;
import weft.device.PrimitiveDraft.Placed;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * The RAM block of ECP5 or MachXO2, as its true dual-port primitive or its wide one.
 *
 * @param bytes those of one port of the true dual-port primitive
 */
record TrellisBlockRam(String trueDualName, String wideName, int bytes) {
  static final TrellisBlockRam ECP5 = new TrellisBlockRam("DP16KD", "PDPW16KD", 2);
  static final TrellisBlockRam MACHXO2 = new TrellisBlockRam("DP8KC", "PDPW8KC", 1);

  private static final List<String> SIDES = List.of("A", "B");
  private static final Signal SELECTED = Signal.filled(3, Net.ZERO);

  int dataBits() {
    return 8192 * bytes;
  }

  private int dataPins() {
    return 9 * bytes;
  }

  private int addressPins() {
    return Signal.bitsToNumber(dataBits());
  }

  List<Signal> buildTrueDual(Builder builder, RamUse use) {
    PrimitiveDraft draft = draft(trueDualName, use);
    for (int side = 0; side < SIDES.size(); side++) {
      connect(builder, draft, SIDES.get(side), use.ports().get(side));
    }
    Placed block = draft.addTo(builder);
    return IntStream.range(0, SIDES.size())
        .mapToObj(
            side ->
                NineBitBytes.word(
                    block.numbered("DO" + SIDES.get(side), dataPins()),
                    use.ports().get(side).width()))
        .toList();
  }

  private void connect(Builder builder, PrimitiveDraft draft, String side, RamUse.Port port) {
    Stage pipeline = port.output().pipeline();
    int width = port.width() == 0 ? dataPins() : NineBitBytes.fullWidth(port.width());
    draft.set("DATA_WIDTH_" + side, width);
    draft.set("REGMODE_" + side, pipeline == null ? "NOREG" : "OUTREG");
    draft.set("WRITEMODE_" + side, writeMode(port.duringWrite()));
    connectClock(builder, draft, "CLK" + side, port);
    draft.input("CE" + side, port.clockEnable(builder));
    draft.input("WE" + side, port.reads() ? port.writing(builder) : Net.of(port.writes()));
    draft.input("OCE" + side, pipeline == null ? Net.ONE : pipeline.enable());
    draft.input("RST" + side, port.output().latch().ungatedReset(builder));
    draft.numberedInputs("CS" + side, SELECTED);
    Signal lanes = width == dataPins() ? BlockRamPins.byteEnables(port) : Signal.EMPTY;
    draft.numberedInputs(
        "AD" + side, BlockRamPins.address(port.address(), lanes, addressPins(), Net.ZERO));
    draft.numberedInputs("DI" + side, onDataPins(NineBitBytes.withParity(port.data())));
    draft.numberedOutputs("DO" + side, dataPins());
  }

  /** MachXO2 takes a word of one bit on pin 1, and one of two bits on pins 2 and 5. */
  private Signal onDataPins(Signal word) {
    if (equals(MACHXO2) && (word.width() == 1 || word.width() == 2)) {
      return word.spread(word.width() == 1 ? new int[] {1} : new int[] {2, 5}, dataPins());
    }
    return word.padded(dataPins(), Net.ZERO);
  }

  private static String writeMode(DuringWrite mode) {
    return switch (mode) {
      case OLD -> "READBEFOREWRITE";
      case NEW, NEW_LANES -> "WRITETHROUGH";
      case HOLD, UNKNOWN -> "NORMAL";
    };
  }

  List<Signal> buildWide(Builder builder, RamUse use) {
    PrimitiveDraft draft = draft(wideName, use);
    RamUse.Port write = use.first();
    RamUse.Port read = use.second();
    Stage pipeline = read.output().pipeline();
    int pins = 2 * dataPins();
    draft.set("DATA_WIDTH_W", pins);
    draft.set("DATA_WIDTH_R", NineBitBytes.fullWidth(read.width()));
    draft.set("REGMODE", pipeline == null ? "NOREG" : "OUTREG");
    connectClock(builder, draft, "CLKW", write);
    draft.input("CEW", write.clockEnable(builder));
    draft.numberedInputs("CSW", SELECTED);
    draft.numberedInputs("ADW", write.address().padded(9, Net.ZERO));
    draft.numberedInputs("BE", BlockRamPins.byteEnables(write).padded(2 * bytes, Net.ZERO));
    draft.numberedInputs("DI", NineBitBytes.withParity(write.data()).padded(pins, Net.ZERO));
    connectClock(builder, draft, "CLKR", read);
    draft.input("CER", read.clockEnable(builder));
    draft.input("OCER", pipeline == null ? Net.ONE : pipeline.enable());
    draft.input("RST", read.output().latch().ungatedReset(builder));
    draft.numberedInputs("CSR", SELECTED);
    draft.numberedInputs(
        "ADR", BlockRamPins.address(read.address(), Signal.EMPTY, addressPins(), Net.ZERO));
    draft.numberedOutputs("DO", pins);
    Signal output = draft.addTo(builder).numbered("DO", pins);
    // A word of the full width comes out with its halves exchanged.
    Signal word =
        read.width() > dataPins()
            ? Signal.concat(output.from(dataPins()), output.slice(0, dataPins()))
            : output;
    return List.of(Signal.EMPTY, NineBitBytes.word(word, read.width()));
  }

  private PrimitiveDraft draft(String name, RamUse use) {
    PrimitiveDraft draft = new PrimitiveDraft(name);
    Stage first = use.first().output().latch();
    String resetMode =
        BlockRamPins.resetMode(first.reset() == Net.ZERO ? use.second().output().latch() : first);
    draft.set("RESETMODE", resetMode);
    draft.set("ASYNC_RESET_RELEASE", resetMode);
    draft.set("GSR", "DISABLED");
    List<Bits> rows = BlockRamPins.rows(use.contents(), 32 * bytes, 9);
    for (int row = 0; row < rows.size(); row++) {
      draft.set(PrimitiveDraft.numberedInHex("INITVAL_", row), rows.get(row));
    }
    return draft;
  }

  private void connectClock(Builder builder, PrimitiveDraft draft, String pin, RamUse.Port port) {
    if (equals(ECP5) && !port.clock().rising()) {
      draft.set(pin + "MUX", "INV");
      draft.input(pin, port.clock().net());
    } else {
      draft.input(pin, port.risingClock(builder));
    }
  }
}
