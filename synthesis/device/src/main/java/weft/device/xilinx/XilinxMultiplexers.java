package weft.device.xilinx;

import java.util.List;
import java.util.Map;
import weft.device.WideMultiplexers;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;

/** {@code MUXF7} and {@code MUXF8}, and on UltraScale {@code MUXF9}. */
record XilinxMultiplexers(Series series, XilinxSpeed speed) implements WideMultiplexers {
  @Override
  public int levels() {
    return series.isUltraScale() ? 3 : 2;
  }

  @Override
  public int delay() {
    return speed.scaled(XilinxLogic.WIDE_MUX);
  }

  @Override
  public Instance primitive(int level, int select, int low, int high) {
    List<Pin> pins =
        List.of(
            Pin.input("I0", low),
            Pin.input("I1", high),
            Pin.input("S", select),
            Pin.output("O", 1));
    return Instance.primitive("MUXF" + (6 + level), Map.of(), pins);
  }
}
