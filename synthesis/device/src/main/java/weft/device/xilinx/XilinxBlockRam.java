package weft.device.xilinx;

import java.util.List;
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
 * One {@code RAMB18} or {@code RAMB36} being connected.
 *
 * <p>A port of twice the usual width takes the data pins of both: it reads through port A and
 * writes through port B, with the lower half of the word on the A pins.
 */
final class XilinxBlockRam {
  private static final int INIT_BITS = 256;

  private final Builder builder;
  private final Series series;
  private final int halves;
  private final RamUse use;
  private final PrimitiveDraft draft;

  /** The bytes of one port's data pins. */
  private final int bytes;

  /** The names of one port's pins. */
  enum Port {
    A(
        "CLKARDCLK",
        "ENARDEN",
        "ADDRARDADDR",
        "WEA",
        "RSTRAMARSTRAM",
        "REGCEAREGCE",
        "RSTREGARSTREG"),
    B("CLKBWRCLK", "ENBWREN", "ADDRBWRADDR", "WEBWE", "RSTRAMB", "REGCEB", "RSTREGB");

    final String clock;
    final String enable;
    final String address;
    final String write;
    final String reset;
    final String stageEnable;
    final String stageReset;

    Port(
        String clock,
        String enable,
        String address,
        String write,
        String reset,
        String stageEnable,
        String stageReset) {
      this.clock = clock;
      this.enable = enable;
      this.address = address;
      this.write = write;
      this.reset = reset;
      this.stageEnable = stageEnable;
      this.stageReset = stageReset;
    }

    /** The data pin and then the parity pin. */
    List<String> inputs(Series series) {
      return series.isUltraScale()
          ? List.of("DIN" + this + "DIN", "DINP" + this + "DINP")
          : List.of("DI" + this + "DI", "DIP" + this + "DIP");
    }

    List<String> outputs(Series series) {
      return series.isUltraScale()
          ? List.of("DOUT" + this + "DOUT", "DOUTP" + this + "DOUTP")
          : List.of("DO" + this + "DO", "DOP" + this + "DOP");
    }
  }

  /**
   * Connects a block of one or two halves of 18 Kbit.
   *
   * @param use its first port is A
   */
  XilinxBlockRam(Builder builder, Series series, int halves, RamUse use) {
    this.builder = builder;
    this.series = series;
    this.halves = halves;
    this.use = use;
    bytes = 2 * halves;
    draft = new PrimitiveDraft(name(series, halves));
    setFamilyOptions();
    for (Port side : Port.values()) {
      connectControls(side, port(side));
      connectData(side);
      connectOutput(side);
    }
    setContents();
  }

  static String name(Series series, int halves) {
    return "RAMB" + 18 * halves + (series.isUltraScale() ? "E2" : "E1");
  }

  PrimitiveDraft draft() {
    return draft;
  }

  RamUse.Port port(Port side) {
    return use.ports().get(side.ordinal());
  }

  /** The port whose word comes out of one side's pins. */
  RamUse.Port reader(Port side) {
    return isWide(port(Port.A)) ? port(Port.A) : port(side);
  }

  private boolean isWide(RamUse.Port port) {
    return NineBitBytes.bytes(port.width()) > bytes;
  }

  private boolean isSimpleDual() {
    return use.ports().stream().anyMatch(this::isWide);
  }

  /** What each port of a block that was made from this draft reads. */
  List<Signal> words(Placed block) {
    Signal lower = output(block, Port.A);
    Signal upper = output(block, Port.B);
    return List.of(
        NineBitBytes.word(Signal.concat(lower, upper), port(Port.A).width()),
        isSimpleDual() ? Signal.EMPTY : NineBitBytes.word(upper, port(Port.B).width()));
  }

  private Signal output(Placed block, Port side) {
    Signal data = block.get(side.outputs(series).get(0));
    Signal parity = block.get(side.outputs(series).get(1));
    return Signal.generate(
        9 * bytes, bit -> bit % 9 == 8 ? parity.get(bit / 9) : data.get(bit - bit / 9));
  }

  private void setFamilyOptions() {
    if (series.isUltraScale()) {
      draft.set("CLOCK_DOMAINS", hasOneClock() ? "COMMON" : "INDEPENDENT");
      draft.input("ADDRENA", Net.ONE);
      draft.input("ADDRENB", Net.ONE);
      draft.input("SLEEP", Net.ZERO);
    } else {
      draft.set("SIM_DEVICE", "7SERIES");
      draft.set("RAM_MODE", isSimpleDual() ? "SDP" : "TDP");
    }
  }

  private void connectControls(Port side, RamUse.Port port) {
    int width = NineBitBytes.fullWidth(port.width());
    draft.set("READ_WIDTH_" + side, port.reads() ? width : 0);
    draft.set("WRITE_WIDTH_" + side, port.writes() ? width : 0);
    draft.set("WRITE_MODE_" + side, writeMode(duringWrite(port)));
    if (!port.clock().rising()) {
      draft.set("IS_" + side.clock + "_INVERTED", Bits.of(1, 1));
    }
    draft.input(side.clock, port.clock().net());
    draft.input(side.address, addressPins(port.address()));
    draft.input(side.enable, port.clockEnableWithReset(builder));
    draft.input(side.reset, port.gatedReset(builder));
    Signal lanes =
        port.needsLanes()
            ? port.laneEnables(NineBitBytes.bytes(port.width()))
            : Signal.of(port.reads() ? port.writing(builder) : Net.of(port.writes()));
    int used = side == Port.B && isSimpleDual() ? 2 * bytes : bytes;
    draft.input(
        side.write,
        lanes.repeated(used / lanes.width()).padded(side == Port.A ? bytes : 2 * bytes, Net.ZERO));
  }

  /**
   * A port whose mode is free reads first if the other does, or if it writes on the other's clock.
   * AMD's models would otherwise spoil more of a read than the bytes that collide.
   */
  private DuringWrite duringWrite(RamUse.Port port) {
    boolean readsFirst =
        use.ports().stream()
            .anyMatch(
                any ->
                    any.duringWrite() == DuringWrite.OLD
                        || (hasOneClock()
                            && any.writes()
                            && any.duringWrite() == DuringWrite.UNKNOWN));
    return readsFirst && port.duringWrite() == DuringWrite.UNKNOWN
        ? DuringWrite.OLD
        : port.duringWrite();
  }

  private boolean hasOneClock() {
    return port(Port.A).clock().equals(port(Port.B).clock());
  }

  private static String writeMode(DuringWrite mode) {
    return switch (mode) {
      case OLD -> "READ_FIRST";
      case HOLD -> "NO_CHANGE";
      case NEW, NEW_LANES, UNKNOWN -> "WRITE_FIRST";
    };
  }

  /** The address takes the top pins. The sixteenth pin of a {@code RAMB36E1} is for cascades. */
  private Signal addressPins(Signal address) {
    int width = 13 + halves;
    Signal pins =
        Signal.concat(Signal.filled(Math.max(0, width - address.width()), Net.ZERO), address);
    return halves == 2 && !series.isUltraScale() ? pins.padded(width + 1, Net.ONE) : pins;
  }

  /** The part of a port's word that is on one side's pins, with its parity bits in place. */
  private Signal share(Signal word, Port side) {
    Signal full = NineBitBytes.withParity(word);
    return full.width() > 9 * bytes ? full.slice(side.ordinal() * 9 * bytes, 9 * bytes) : full;
  }

  private void connectData(Port side) {
    Signal word =
        share(port(isSimpleDual() ? Port.B : side).data(), side).padded(9 * bytes, Net.ZERO);
    draft.input(side.inputs(series).get(0), word.pick(NineBitBytes.dataPositions(8 * bytes)));
    draft.input(side.inputs(series).get(1), word.pick(NineBitBytes.parityPositions(bytes)));
  }

  private void connectOutput(Port side) {
    RamUse.Output output = reader(side).output();
    Stage stage = output.pipeline();
    draft.set("DO" + side + "_REG", stage == null ? 0 : 1);
    if (stage != null && stage.acts() == RamUse.Reset.ENABLED_EDGE) {
      draft.set("RSTREG_PRIORITY_" + side, "REGCE");
    }
    setConstant("INIT_" + side, share(output.start(), side));
    setConstant("SRVAL_" + side, share(output.resetValue(), side));
    Stage controls = stage == null || !port(side).reads() ? Stage.plain(Net.ZERO) : stage;
    draft.input(side.stageEnable, controls.enable());
    draft.input(side.stageReset, controls.reset());
    draft.output(side.outputs(series).get(0), 8 * bytes);
    draft.output(side.outputs(series).get(1), bytes);
  }

  /** The parity bits of a constant stand just above as many data bits as the port has. */
  private void setConstant(String name, Signal word) {
    if (word.contains(Net.ONE)) {
      int parity = word.width() / 9;
      Signal packed =
          Signal.concat(
              word.pick(NineBitBytes.dataPositions(word.width() - parity)),
              word.pick(NineBitBytes.parityPositions(parity)));
      draft.set(name, packed.padded(9 * bytes, Net.ZERO).toBits());
    }
  }

  private void setContents() {
    Bits contents = use.contents();
    int rows = contents.hasKnownBit() ? 64 * halves : 0;
    for (int row = 0; row < rows; row++) {
      int first = row * INIT_BITS / 8;
      draft.set(
          PrimitiveDraft.numberedInHex("INIT_", row),
          Bits.generate(
              INIT_BITS, bit -> NineBitBytes.content(contents, first + bit / 8, bit % 8)));
    }
    for (int row = 0; row < rows / 8; row++) {
      int first = row * INIT_BITS;
      draft.set(
          PrimitiveDraft.numberedInHex("INITP_", row),
          Bits.generate(INIT_BITS, bit -> NineBitBytes.content(contents, first + bit, 8)));
    }
  }
}
