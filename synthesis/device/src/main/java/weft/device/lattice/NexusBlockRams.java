package weft.device.lattice;

import java.util.List;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.NineBitBytes;
import weft.device.PrimitiveDraft;
import weft.device.PrimitiveDraft.Placed;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Connects the RAM blocks of Nexus.
 *
 * <p>The chip selects are tied high and {@code CSDECODE} is left out: Radiant and nextpnr read its
 * value in opposite senses, but both default to selects that are active high.
 */
final class NexusBlockRams {
  static final int LARGE_WORDS = 16384;
  static final int LARGE_WIDTH = 32;

  private static final List<String> SIDES = List.of("A", "B");
  private static final Signal SELECTED = Signal.filled(3, Net.ONE);
  private static final int ADDRESS_PINS = 14;
  private static final int DATA_PINS = 18;
  private static final int LARGE_ROWS = 128;
  private static final int LARGE_SLOT = 40;

  private NexusBlockRams() {}

  static List<Signal> buildTrueDual(Builder builder, RamUse use) {
    PrimitiveDraft draft = draft("DP16K", use);
    for (int number = 0; number < SIDES.size(); number++) {
      String side = SIDES.get(number);
      RamUse.Port port = use.ports().get(number);
      draft.set("DATA_WIDTH_" + side, widthName(port));
      setOutput(draft, "_" + side, port);
      draft.input("CLK" + side, port.risingClock(builder));
      draft.input("CE" + side, port.clockEnableWithReset(builder));
      draft.input("WE" + side, port.reads() ? port.writing(builder) : Net.of(port.writes()));
      draft.input("RST" + side, port.gatedReset(builder));
      draft.input("CS" + side, SELECTED);
      draft.input("AD" + side, addressPins(port));
      draft.input("DI" + side, NineBitBytes.withParity(port.data()).padded(DATA_PINS, Net.ZERO));
      draft.output("DO" + side, DATA_PINS);
    }
    Placed block = draft.addTo(builder);
    return List.of(
        NineBitBytes.word(block.get("DOA"), use.first().width()),
        NineBitBytes.word(block.get("DOB"), use.second().width()));
  }

  static List<Signal> buildSimpleDual(Builder builder, RamUse use, boolean oneClock) {
    PrimitiveDraft draft = draft(oneClock ? "PDPSC16K" : "PDP16K", use);
    RamUse.Port write = use.first();
    RamUse.Port read = use.second();
    draft.set("DATA_WIDTH_W", widthName(write.width() == 0 ? read : write));
    draft.set("DATA_WIDTH_R", widthName(read));
    setOutput(draft, "", read);
    if (!oneClock) {
      draft.input("CLKW", write.risingClock(builder));
    }
    draft.input(oneClock ? "CLK" : "CLKR", read.risingClock(builder));
    draft.input("CEW", write.writing(builder));
    draft.input("CSW", SELECTED);
    draft.input("ADW", addressPins(write));
    draft.input("DI", NineBitBytes.withParity(write.data()).padded(2 * DATA_PINS, Net.ZERO));
    draft.input("CER", read.clockEnableWithReset(builder));
    draft.input("RST", read.gatedReset(builder));
    draft.input("CSR", SELECTED);
    draft.input("ADR", addressPins(read));
    draft.output("DO", 2 * DATA_PINS);
    return List.of(Signal.EMPTY, NineBitBytes.word(draft.addTo(builder).get("DO"), read.width()));
  }

  private static PrimitiveDraft draft(String name, RamUse use) {
    PrimitiveDraft draft = new PrimitiveDraft(name);
    draft.set("GSR", "DISABLED");
    List<Bits> rows = BlockRamPins.rows(use.contents(), 64, 10);
    for (int row = 0; row < rows.size(); row++) {
      setRow(draft, row, rows.get(row));
    }
    return draft;
  }

  private static void setRow(PrimitiveDraft draft, int row, Bits bits) {
    draft.set(
        PrimitiveDraft.numberedInHex("INITVAL_", row), LatticeValues.hexadecimal(bits).asText());
  }

  private static String widthName(RamUse.Port port) {
    return "X" + (port.width() == 0 ? DATA_PINS : NineBitBytes.fullWidth(port.width()));
  }

  private static void setOutput(PrimitiveDraft draft, String ending, RamUse.Port port) {
    String resetMode = BlockRamPins.resetMode(port.output().latch());
    draft.set("OUTREG" + ending, port.output().pipeline() == null ? "BYPASSED" : "USED");
    draft.set("RESETMODE" + ending, resetMode);
    draft.set("ASYNC_RST_RELEASE" + ending, resetMode);
  }

  private static Signal addressPins(RamUse.Port port) {
    Signal lanes =
        NineBitBytes.bytes(port.width()) > 1 ? BlockRamPins.byteEnables(port) : Signal.EMPTY;
    return BlockRamPins.address(port.address(), lanes, ADDRESS_PINS, Net.ONE);
  }

  static List<Signal> buildLarge(Builder builder, RamUse use) {
    PrimitiveDraft draft = new PrimitiveDraft("DPSC512K");
    Stage first = use.first().output().latch();
    String resetMode =
        BlockRamPins.resetMode(first.reset() == Net.ZERO ? use.second().output().latch() : first);
    draft.set("ECC_BYTE_SEL", "BYTE_EN");
    draft.set("GSR", "DISABLED");
    draft.set("RESETMODE", resetMode);
    draft.set("ASYNC_RESET_RELEASE", resetMode);
    setLargeContents(draft, use.contents());
    draft.input("CLK", (use.first().width() > 0 ? use.first() : use.second()).risingClock(builder));
    for (int number = 0; number < SIDES.size(); number++) {
      String side = SIDES.get(number);
      RamUse.Port port = use.ports().get(number);
      int bytes = LARGE_WIDTH / Byte.SIZE;
      draft.input("CE" + side, port.clockEnableWithReset(builder));
      draft.input("WE" + side, port.reads() ? port.writing(builder) : Net.of(port.writes()));
      draft.input("RST" + side, port.gatedReset(builder));
      draft.input("CS" + side, Net.ONE);
      draft.input("AD" + side, port.address().padded(ADDRESS_PINS, Net.ZERO));
      draft.input(
          "BEN" + side + "_N", builder.not(BlockRamPins.byteEnables(port).padded(bytes, Net.ZERO)));
      draft.input("DI" + side, port.data().padded(LARGE_WIDTH, Net.ZERO));
      draft.output("DO" + side, LARGE_WIDTH);
    }
    Placed block = draft.addTo(builder);
    return List.of(block.get("DOA"), block.get("DOB"));
  }

  private static void setLargeContents(PrimitiveDraft draft, Bits contents) {
    int wordsPerRow = LARGE_WORDS / LARGE_ROWS;
    for (int row = contents.hasKnownBit() ? 0 : LARGE_ROWS; row < LARGE_ROWS; row++) {
      int first = row * wordsPerRow;
      setRow(
          draft,
          row,
          Bits.generate(
              wordsPerRow * LARGE_SLOT,
              bit ->
                  bit % LARGE_SLOT < LARGE_WIDTH
                      ? contents.get((first + bit / LARGE_SLOT) * LARGE_WIDTH + bit % LARGE_SLOT)
                      : Bit.ZERO));
    }
  }
}
