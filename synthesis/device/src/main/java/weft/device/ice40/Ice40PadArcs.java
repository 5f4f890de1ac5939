package weft.device.ice40;

import java.util.ArrayList;
import java.util.List;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Through;
import weft.device.Parameters;
import weft.netlist.Instance;

/** The arcs of an I/O cell, whose {@code PIN_TYPE} says which of its paths have registers. */
final class Ice40PadArcs {
  private static final int INPUT_BUFFER = 590;
  private static final int OUTPUT_BUFFER = 2290;
  private static final int REGISTER = 140;
  private static final int SETUP = 80;

  private static final int INPUT_IS_DIRECT = 0b000001;
  private static final int OUTPUT_MODE = 0b001100;
  private static final int OUTPUT_IS_DIRECT = 0b001000;
  private static final int OUTPUT_IS_DOUBLE_RATE = 0;
  private static final int ENABLE_MODE = 0b110000;
  private static final int ENABLE_IS_DIRECT = 0b100000;

  private final List<Through> throughs = new ArrayList<>();
  private final List<Clocked> launches = new ArrayList<>();
  private final List<Clocked> setups = new ArrayList<>();
  private final Ice40Speed speed;
  private final boolean rising;

  /** The open-drain cell spells its pins without underscores. */
  private final boolean isOpenDrain;

  private Ice40PadArcs(Instance pad, Ice40Speed speed) {
    this.speed = speed;
    rising = Parameters.number(pad, "NEG_TRIGGER", 0) == 0;
    isOpenDrain = pad.type().equals("SB_IO_OD");
  }

  static CellTiming of(Instance pad, Ice40Speed speed) {
    int type = (int) Parameters.number(pad, "PIN_TYPE", 0);
    Ice40PadArcs arcs = new Ice40PadArcs(pad, speed);
    arcs.input(type);
    if ((type & ENABLE_MODE) != 0) {
      arcs.output(type);
    }
    return new CellTiming(arcs.throughs, arcs.launches, arcs.setups);
  }

  static int inputDelay(Ice40Speed speed) {
    return INPUT_BUFFER + (speed == Ice40Speed.LP ? 910 : 620);
  }

  static int outputDelay(Ice40Speed speed) {
    return OUTPUT_BUFFER
        + switch (speed) {
          case HX -> 2010;
          case LP -> 2960;
          case ULTRA -> 760;
        };
  }

  private void input(int type) {
    through("PACKAGE_PIN", "GLOBAL_BUFFER_OUTPUT", inputDelay(speed));
    if ((type & INPUT_IS_DIRECT) != 0) {
      through("PACKAGE_PIN", "D_IN_0", inputDelay(speed));
    } else {
      launches.add(clocked("D_IN_0", "INPUT_CLK", rising, speed.hardened(REGISTER)));
      setups.add(clocked("PACKAGE_PIN", "INPUT_CLK", rising, inputDelay(speed)));
      setups.add(clocked("CLOCK_ENABLE", "INPUT_CLK", rising, speed.hardened(SETUP)));
    }
    launches.add(clocked("D_IN_1", "INPUT_CLK", !rising, speed.hardened(REGISTER)));
  }

  private void output(int type) {
    if ((type & OUTPUT_MODE) == OUTPUT_IS_DIRECT) {
      through("D_OUT_0", "PACKAGE_PIN", outputDelay(speed));
    } else {
      outputRegister("D_OUT_0", rising);
    }
    if ((type & OUTPUT_MODE) == OUTPUT_IS_DOUBLE_RATE) {
      outputRegister("D_OUT_1", !rising);
    }
    if ((type & ENABLE_MODE) == ENABLE_IS_DIRECT) {
      through("OUTPUT_ENABLE", "PACKAGE_PIN", outputDelay(speed));
    } else if ((type & ENABLE_MODE) == ENABLE_MODE) {
      outputRegister("OUTPUT_ENABLE", rising);
    }
  }

  private void outputRegister(String data, boolean edge) {
    setups.add(clocked(data, "OUTPUT_CLK", edge, speed.hardened(SETUP)));
    setups.add(clocked("CLOCK_ENABLE", "OUTPUT_CLK", edge, speed.hardened(SETUP)));
    launches.add(
        clocked("PACKAGE_PIN", "OUTPUT_CLK", edge, speed.hardened(REGISTER) + OUTPUT_BUFFER));
  }

  private void through(String from, String to, int delay) {
    throughs.add(new Through(spelt(from), spelt(to), delay));
  }

  private Clocked clocked(String pin, String clock, boolean edge, int delay) {
    return new Clocked(spelt(pin), spelt(clock), edge, delay);
  }

  private String spelt(String pin) {
    return isOpenDrain ? pin.replace("_", "") : pin;
  }
}
