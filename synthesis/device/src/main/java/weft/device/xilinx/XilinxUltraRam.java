package weft.device.xilinx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.device.NineBitBytes;
import weft.device.PrimitiveDraft;
import weft.device.PrimitiveDraft.Placed;
import weft.device.RamKind;
import weft.device.RamUse;
import weft.device.RamUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * {@code URAM288}: 4096 words of 72 bits on one clock. At each edge port A acts before port B.
 *
 * @param lane 8 for nine bytes, or 9 for eight bytes whose ninth bits are on the top pins
 */
record XilinxUltraRam(int lane) implements RamKind.Packer {
  static final String NAME = "URAM288";
  static final int DEPTH = 4096;
  static final int WIDTH = 72;

  private static final int ADDRESS_PINS = 23;
  private static final int LANE_PINS = 9;
  private static final List<String> SIDES = List.of("_A", "_B");

  @Override
  public List<Signal> build(Builder builder, RamUse use) {
    PrimitiveDraft draft = new PrimitiveDraft(NAME);
    Clock clock = (use.first().width() > 0 ? use.first() : use.second()).clock();
    draft.set("IS_CLK_INVERTED", Bits.of(1, clock.rising() ? 0 : 1));
    draft.input("CLK", clock.net());
    draft.input("SLEEP", Net.ZERO);
    for (int side = 0; side < SIDES.size(); side++) {
      connect(builder, draft, SIDES.get(side), use.ports().get(side));
    }
    Placed block = draft.addTo(builder);
    return SIDES.stream().map(side -> block.get("DOUT" + side).spread(bitOfPin(), WIDTH)).toList();
  }

  private void connect(Builder builder, PrimitiveDraft draft, String side, RamUse.Port port) {
    Stage latch = port.output().latch();
    Stage pipeline = port.output().pipeline();
    draft.set("BWE_MODE" + side, lane == 8 ? "PARITY_INDEPENDENT" : "PARITY_INTERLEAVED");
    draft.set("RST_MODE" + side, latch.acts() == RamUse.Reset.ASYNCHRONOUS ? "ASYNC" : "SYNC");
    draft.set("OREG" + side, pipeline == null ? "FALSE" : "TRUE");
    draft.set("USE_EXT_CE" + side, pipeline == null ? "FALSE" : "TRUE");
    draft.input("ADDR" + side, port.address().padded(ADDRESS_PINS, Net.ZERO));
    draft.input("EN" + side, port.active(builder));
    draft.input("RDB_WR" + side, port.writing(builder));
    draft.input("BWE" + side, port.laneEnables(WIDTH / lane).padded(LANE_PINS, Net.ZERO));
    draft.input("DIN" + side, port.data().padded(WIDTH, Net.ZERO).pick(bitOfPin()));
    draft.input("RST" + side, latch.ungatedReset(builder));
    draft.input("OREG_CE" + side, pipeline == null ? Net.ONE : pipeline.enable());
    draft.input("OREG_ECC_CE" + side, Net.ONE);
    draft.input("INJECT_SBITERR" + side, Net.ZERO);
    draft.input("INJECT_DBITERR" + side, Net.ZERO);
    draft.output("DOUT" + side, WIDTH);
    tieCascade(draft, side);
  }

  private static void tieCascade(PrimitiveDraft draft, String side) {
    draft.input("CAS_IN_ADDR" + side, Signal.filled(ADDRESS_PINS, Net.ZERO));
    draft.input("CAS_IN_BWE" + side, Signal.filled(LANE_PINS, Net.ZERO));
    draft.input("CAS_IN_DIN" + side, Signal.filled(WIDTH, Net.ZERO));
    draft.input("CAS_IN_DOUT" + side, Signal.filled(WIDTH, Net.ZERO));
    for (String pin : List.of("EN", "RDB_WR", "RDACCESS", "SBITERR", "DBITERR")) {
      draft.input("CAS_IN_" + pin + side, Net.ZERO);
    }
  }

  private int[] bitOfPin() {
    IntStream bits =
        lane == 8
            ? IntStream.range(0, WIDTH)
            : IntStream.concat(
                Arrays.stream(NineBitBytes.dataPositions(64)),
                Arrays.stream(NineBitBytes.parityPositions(8)));
    return bits.toArray();
  }
}
