package weft.device.lattice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.device.WideMultiplexers;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * {@code PFUMX} and {@code L6MUX21}. Nexus has the first level only, and in one cell with its two
 * LUTs, so there a {@code PFUMX} lasts until {@link #joined}.
 */
record LatticeMultiplexers(Slice slice, LatticeSpeed speed) implements WideMultiplexers {
  @Override
  public int levels() {
    return slice.isTrellis() ? 3 : 1;
  }

  @Override
  public int delay() {
    return speed.wideMux();
  }

  @Override
  public Instance primitive(int level, int select, int low, int high) {
    String type = level == 1 ? "PFUMX" : "L6MUX21";
    List<String> names = pinsOf(type);
    return Instance.primitive(
        type,
        Map.of(),
        List.of(
            Pin.input(names.get(0), low),
            Pin.input(names.get(1), high),
            Pin.input(names.get(2), select),
            Pin.output("Z", 1)));
  }

  /** The pins for the low input, the high input and the select. */
  static List<String> pinsOf(String type) {
    return type.equals("PFUMX") ? List.of("BLUT", "ALUT", "C0") : List.of("D0", "D1", "SD");
  }

  /** Turns each {@code PFUMX} and the LUTs before it into a {@code WIDEFN9}. */
  static Netlist joined(Netlist netlist) {
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) ->
            netlist.cell(index) instanceof Instance mux
                    && mux.kind() == Instance.Kind.PRIMITIVE
                    && mux.type().equals("PFUMX")
                ? rewriter.builder().add(wideFunction(netlist, mux).map(rewriter::map))
                : null);
  }

  private static Instance wideFunction(Netlist netlist, Instance mux) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    List<Pin> pins = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int net = Pins.net(mux, pinsOf("PFUMX").get(half));
      Cell.Lut wire = new Cell.Lut(Signal.of(net), 0b10);
      Cell.Lut lut =
          Slice.onAllPins(Objects.requireNonNullElse(Slice.function(netlist.driver(net)), wire));
      parameters.put("INIT" + half, Slice.NEXUS.table(lut.truth()));
      pins.addAll(Slice.lutPins(lut.address(), Integer.toString(half)));
    }
    pins.add(Pin.input("SEL", Pins.net(mux, "C0")));
    pins.add(Pin.output("Z", 1));
    return Instance.primitive("WIDEFN9", parameters, pins);
  }
}
