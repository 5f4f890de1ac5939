package weft.device.ice40;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.DuringWrite;
import weft.device.RamKind;
import weft.device.RamKind.Cost;
import weft.device.RamKind.Feature;
import weft.device.RamKind.Mode;
import weft.device.RamKind.Ports;
import weft.device.RamUse;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * {@code SB_RAM40_4K} and {@code SB_SPRAM256KA}.
 *
 * <p>The first is 256 rows of 16 bits, and its narrow modes take every second, fourth or eighth bit
 * of a row. Numbering the bits of a row in bit-reversed order makes those words contiguous.
 */
final class Ice40Rams {
  private static final int ROW_WIDTH = 16;
  private static final int ROW_ADDRESS_BITS = 8;
  private static final int ADDRESS_BITS = 11;
  private static final int INIT_BITS = 256;
  private static final int NIBBLE = 4;

  private Ice40Rams() {}

  static RamKind block() {
    List<Mode> modes =
        List.of(
            new Mode(256, 16, 1), new Mode(512, 8, 8), new Mode(1024, 4, 4), new Mode(2048, 2, 2));
    return new RamKind(
        "SB_RAM40_4K",
        new Cost(Resource.BLOCK_RAM, 1, 1, 64),
        modes,
        modes,
        Ports.SIMPLE_DUAL,
        List.of(),
        EnumSet.of(Feature.CONTENTS),
        Ice40Rams::buildBlock);
  }

  static RamKind singlePort() {
    List<Mode> modes = List.of(new Mode(16384, ROW_WIDTH, NIBBLE));
    return new RamKind(
        "SB_SPRAM256KA",
        new Cost(Resource.LARGE_RAM, 1, 1, 1024),
        modes,
        modes,
        Ports.SINGLE,
        List.of(DuringWrite.UNKNOWN),
        EnumSet.noneOf(Feature.class),
        Ice40Rams::buildSinglePort);
  }

  private static List<Signal> buildBlock(Builder builder, RamUse use) {
    RamUse.Port read = use.second();
    RamUse.Port write = use.first().width() == 0 ? idleWrite() : use.first();
    String type =
        "SB_RAM40_4K" + (read.clock().rising() ? "" : "NR") + (write.clock().rising() ? "" : "NW");
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("WRITE_MODE", Value.of(mode(write.data().width())));
    parameters.put("READ_MODE", Value.of(mode(read.width())));
    addContents(use.contents(), parameters);

    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.output("RDATA", ROW_WIDTH));
    pins.add(Pin.input(read.clock().rising() ? "RCLK" : "RCLKN", read.clock().net()));
    pins.add(Pin.input("RCLKE", read.output().latch().enable()));
    pins.add(Pin.input("RE", Net.ONE));
    pins.add(Pin.input("RADDR", addressPins(read.address())));
    addWritePins(builder, write, pins);
    Signal data = builder.add(Instance.primitive(type, parameters, pins));
    return List.of(
        Signal.EMPTY, Signal.generate(read.width(), bit -> data.get(dataPin(bit, read.width()))));
  }

  private static RamUse.Port idleWrite() {
    Signal zeros = Signal.filled(ROW_WIDTH, Net.ZERO);
    RamUse.Port idle = RamUse.Port.IDLE;
    return new RamUse.Port(
        idle.clock(),
        zeros.slice(0, ROW_ADDRESS_BITS),
        zeros,
        zeros,
        idle.duringWrite(),
        idle.output());
  }

  private static void addWritePins(Builder builder, RamUse.Port write, List<Pin> pins) {
    Signal enables = write.distinctEnables();
    Signal mask =
        write.enables().map(net -> enables.width() == 1 || net == Net.X ? Net.X : builder.not(net));
    pins.add(Pin.input(write.clock().rising() ? "WCLK" : "WCLKN", write.clock().net()));
    pins.add(Pin.input("WCLKE", builder.any(enables)));
    pins.add(Pin.input("WE", Net.of(!enables.isAll(Net.ZERO))));
    pins.add(Pin.input("WADDR", addressPins(write.address())));
    pins.add(Pin.input("MASK", dataPins(mask)));
    pins.add(Pin.input("WDATA", dataPins(write.data())));
  }

  private static void addContents(Bits contents, Map<String, Value> parameters) {
    if (!contents.hasKnownBit()) {
      return;
    }
    for (int part = 0; part < contents.width() / INIT_BITS; part++) {
      Bits bits = contents.slice(part * INIT_BITS, INIT_BITS);
      Bits rows =
          Bits.generate(
              INIT_BITS,
              i -> Bit.of(bits.get(i - i % ROW_WIDTH + reversed(i % ROW_WIDTH)) == Bit.ONE));
      parameters.put("INIT_" + "0123456789ABCDEF".charAt(part), Value.of(rows));
    }
  }

  private static int mode(int width) {
    return Integer.numberOfTrailingZeros(ROW_WIDTH / width);
  }

  private static int reversed(int position) {
    return Integer.reverse(position) >>> (Integer.SIZE - Signal.bitsToNumber(ROW_WIDTH));
  }

  /** A narrow mode uses the pin in the middle of each group of bits. */
  private static int dataPin(int bit, int width) {
    return reversed(bit) + (ROW_WIDTH / width - 1) / 2;
  }

  private static Signal dataPins(Signal word) {
    int[] pins = new int[ROW_WIDTH];
    for (int bit = 0; bit < word.width(); bit++) {
      pins[dataPin(bit, word.width())] = word.get(bit);
    }
    return Signal.of(pins).unknownAsZero();
  }

  private static Signal addressPins(Signal address) {
    int withinRow = address.width() - ROW_ADDRESS_BITS;
    Signal pins = Signal.concat(address.from(withinRow), address.slice(0, withinRow).reversed());
    return pins.padded(ADDRESS_BITS, Net.ZERO).unknownAsZero();
  }

  private static List<Signal> buildSinglePort(Builder builder, RamUse use) {
    RamUse.Port port = use.first();
    int lanes = ROW_WIDTH / NIBBLE;
    Signal nibbles =
        port.distinctEnables().width() == 1
            ? Signal.filled(lanes, Net.ONE)
            : port.laneEnables(lanes);
    List<Pin> pins =
        List.of(
            Pin.input("ADDRESS", port.address().unknownAsZero()),
            Pin.input("DATAIN", port.data().unknownAsZero()),
            Pin.input("MASKWREN", nibbles),
            Pin.input("WREN", port.writing(builder)),
            Pin.input("CHIPSELECT", port.active(builder)),
            Pin.input("CLOCK", port.risingClock(builder)),
            Pin.input("STANDBY", Net.ZERO),
            Pin.input("SLEEP", Net.ZERO),
            Pin.input("POWEROFF", Net.ONE),
            Pin.output("DATAOUT", ROW_WIDTH));
    return List.of(builder.add(Instance.primitive("SB_SPRAM256KA", Map.of(), pins)));
  }
}
