package weft.device.ice40;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.RamKind;
import weft.device.RamKind.Mode;
import weft.device.RamKind.Ports;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Memory;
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
    List<Mode> modes = List.of(new Mode(16, 1), new Mode(8, 8), new Mode(4, 4), new Mode(2, 2));
    return new RamKind(
        "SB_RAM40_4K",
        Resource.BLOCK_RAM,
        4096,
        modes,
        Ports.SIMPLE_DUAL,
        true,
        64,
        Ice40Rams::buildBlock);
  }

  static RamKind singlePort() {
    List<Mode> modes = List.of(new Mode(ROW_WIDTH, NIBBLE));
    return new RamKind(
        "SB_SPRAM256KA",
        Resource.LARGE_RAM,
        256 * 1024,
        modes,
        Ports.SINGLE,
        false,
        1024,
        Ice40Rams::buildSinglePort);
  }

  private static Signal buildBlock(Builder builder, RamKind.Use use) {
    RamKind.Read read = use.read();
    Memory.Write write = use.write() == null ? idleWrite() : use.write();
    String type =
        "SB_RAM40_4K" + (read.clock().rising() ? "" : "NR") + (write.clock().rising() ? "" : "NW");
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("WRITE_MODE", Value.of(mode(write.data().width())));
    parameters.put("READ_MODE", Value.of(mode(read.width())));
    addContents(use.contents(), parameters);

    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.output("RDATA", ROW_WIDTH));
    pins.add(Pin.input(read.clock().rising() ? "RCLK" : "RCLKN", read.clock().net()));
    pins.add(Pin.input("RCLKE", read.enable()));
    pins.add(Pin.input("RE", Net.ONE));
    pins.add(Pin.input("RADDR", addressPins(read.address())));
    addWritePins(builder, write, pins);
    Signal data = builder.add(Instance.primitive(type, parameters, pins));
    return Signal.generate(read.width(), bit -> data.get(dataPin(bit, read.width())));
  }

  private static Memory.Write idleWrite() {
    Signal zeros = Signal.filled(ROW_WIDTH, Net.ZERO);
    return new Memory.Write(
        new Clock(Net.ZERO, true), zeros.slice(0, ROW_ADDRESS_BITS), zeros, zeros);
  }

  private static void addWritePins(Builder builder, Memory.Write write, List<Pin> pins) {
    Signal enables = distinctEnables(write);
    Signal mask =
        write.enables().map(net -> enables.width() == 1 || net == Net.X ? Net.X : builder.not(net));
    pins.add(Pin.input(write.clock().rising() ? "WCLK" : "WCLKN", write.clock().net()));
    pins.add(Pin.input("WCLKE", builder.any(enables)));
    pins.add(Pin.input("WE", Net.of(!enables.isAll(Net.ZERO))));
    pins.add(Pin.input("WADDR", addressPins(write.address())));
    pins.add(Pin.input("MASK", dataPins(mask)));
    pins.add(Pin.input("WDATA", dataPins(write.data())));
  }

  private static Signal distinctEnables(Memory.Write write) {
    int[] nets = write.enables().toArray();
    return Signal.of(Arrays.stream(nets).filter(net -> net != Net.X).distinct().toArray());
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

  private static Signal buildSinglePort(Builder builder, RamKind.Use use) {
    RamKind.Read read = use.read();
    Memory.Write write = use.write() == null ? idleWrite() : use.write();
    Signal enables = distinctEnables(write);
    int writing = builder.any(enables);
    Signal nibbles =
        Signal.generate(
            ROW_WIDTH / NIBBLE,
            i -> enables.width() == 1 ? Net.ONE : write.enables().get(i * NIBBLE));
    int clock = read.clock().rising() ? read.clock().net() : builder.not(read.clock().net());
    List<Pin> pins =
        List.of(
            Pin.input("ADDRESS", read.address().unknownAsZero()),
            Pin.input("DATAIN", write.data().unknownAsZero()),
            Pin.input("MASKWREN", nibbles.unknownAsZero()),
            Pin.input("WREN", writing),
            Pin.input("CHIPSELECT", builder.or(writing, read.enable())),
            Pin.input("CLOCK", clock),
            Pin.input("STANDBY", Net.ZERO),
            Pin.input("SLEEP", Net.ZERO),
            Pin.input("POWEROFF", Net.ONE),
            Pin.output("DATAOUT", ROW_WIDTH));
    return builder.add(Instance.primitive("SB_SPRAM256KA", Map.of(), pins));
  }
}
