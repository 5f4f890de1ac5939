package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.CellTiming.Oscillation;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;

/** The oscillators, PLLs, dividers, clock gates, delay lines and DDR registers. */
record ClockCells(LatticeSpeed speed) implements PrimitiveGroup {
  private static final double MEGAHERTZ = 1e6;
  private static final double SLOW_OSCILLATOR_MHZ = 0.032;
  private static final int DDR_SETUP = 200;

  @Override
  public @Nullable Footprint footprint(String primitive) {
    if (primitive.equals("DCCA") || primitive.equals("DCC")) {
      return Footprint.of(Resource.CLOCK_BUFFER);
    }
    boolean makesClocks =
        switch (primitive) {
          case "EHXPLLL", "EHXPLLJ", "PLL", "OSCG", "OSCH", "OSCJ", "OSCA", "OSC" -> true;
          case "CLKDIVF", "CLKDIVC", "ECLKDIV", "PCLKDIV", "PCLKDIVSP" -> true;
          default -> false;
        };
    return makesClocks || isDdr(primitive) || !passage(primitive).isEmpty()
        ? Footprint.of(Resource.OTHER)
        : null;
  }

  private static boolean isDdr(String type) {
    return type.startsWith("DDR", 1) || type.startsWith("SHX", 1);
  }

  /** The inputs and, last, the output of a cell that passes a signal on. */
  private static List<String> passage(String type) {
    return switch (type) {
      case "DCCA", "DCC", "DLLDELC" -> List.of("CLKI", "CLKO");
      case "DCSC", "DCS" -> List.of("CLK0", "CLK1", "DCSOUT");
      case "DCMA" -> List.of("CLK0", "CLK1", "DCMOUT");
      case "ECLKBRIDGECS" -> List.of("CLK0", "CLK1", "ECSOUT");
      case "PLLREFCS" -> List.of("CLK0", "CLK1", "PLLCSOUT");
      case "ECLKSYNCA", "ECLKSYNCB" -> List.of("ECLKI", "ECLKO");
      case "ECLKSYNC" -> List.of("ECLKIN", "ECLKOUT");
      case "DLLDEL" -> List.of("CLKIN", "CLKOUT");
      case "EXTREFB" -> List.of("REFCLKP", "REFCLKO");
      case "DLLDELD", "CLKFBBUFA" -> List.of("A", "Z");
      default -> type.startsWith("DELAY") ? List.of("A", "Z") : List.of();
    };
  }

  @Override
  public CellTiming timing(Instance cell) {
    return switch (cell.type()) {
      case "EHXPLLL", "EHXPLLJ" -> making(PllClocks.ofDiamonds(cell));
      case "PLL" -> making(PllClocks.ofNexus(cell));
      case "OSCG" -> making(List.of(clock("OSC", 310 / LatticeValues.positive(cell, "DIV", 128))));
      case "OSCH", "OSCJ" ->
          making(List.of(clock("OSC", LatticeValues.positive(cell, "NOM_FREQ", 2.08))));
      case "OSCA", "OSC" -> nexusOscillator(cell);
      case "CLKDIVF", "CLKDIVC" -> {
        Derived slow = divided("CDIVX", "CLKI", LatticeValues.positive(cell, "DIV", 2));
        yield making(List.of(slow, divided("CDIV1", "CLKI", 1)));
      }
      case "ECLKDIV" ->
          making(List.of(divided("DIVOUT", "ECLKIN", LatticeValues.positive(cell, "ECLK_DIV", 1))));
      case "PCLKDIV", "PCLKDIVSP" -> {
        String ratio = Parameters.keyword(cell, "DIV_PCLKDIV", "");
        int divisor = ratio.matches("X[1-9]\\d{0,2}") ? Integer.parseInt(ratio.substring(1)) : 1;
        yield making(List.of(divided("CLKOUT", "CLKIN", divisor)));
      }
      default -> isDdr(cell.type()) ? ddr(cell) : passing(passage(cell.type()));
    };
  }

  private static CellTiming nexusOscillator(Instance cell) {
    long divisor = (LatticeValues.number(cell, "HF_CLK_DIV", 1) & 0xFF) + 1;
    return making(
        List.of(clock("HFCLKOUT", 450.0 / divisor), clock("LFCLKOUT", SLOW_OSCILLATOR_MHZ)));
  }

  private static Oscillation clock(String pin, double megahertz) {
    return new Oscillation(pin, MEGAHERTZ / megahertz);
  }

  /** A divider may count in half cycles. */
  private static Derived divided(String pin, String reference, double divisor) {
    int halves = (int) Math.max(2, Math.round(2 * divisor));
    return halves % 2 == 0
        ? new Derived(pin, reference, 1, halves / 2, 0)
        : new Derived(pin, reference, 2, halves, 0);
  }

  private static CellTiming making(List<MadeClock> clocks) {
    return new CellTiming(List.of(), List.of(), List.of(), clocks);
  }

  private CellTiming passing(List<String> pins) {
    List<Through> arcs = new ArrayList<>();
    for (String input : pins.subList(0, pins.size() - 1)) {
      arcs.add(new Through(input, pins.getLast(), speed.lut()));
    }
    return CellTiming.combinational(arcs);
  }

  /** Only the side that faces the fabric is timed, which is on the rising edge of SCLK. */
  private CellTiming ddr(Instance cell) {
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : cell.pins()) {
      if (pin.name().matches("Q\\d")) {
        launches.add(new Clocked(pin.name(), "SCLK", true, speed.clockToOutput()));
      } else if (pin.name().matches("[DT]\\d")) {
        setups.add(new Clocked(pin.name(), "SCLK", true, speed.scaled(DDR_SETUP)));
      }
    }
    return new CellTiming(List.of(), launches, setups);
  }

  @Override
  public List<SourceFile> models() {
    return List.of();
  }
}
