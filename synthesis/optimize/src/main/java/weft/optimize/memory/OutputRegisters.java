package weft.optimize.memory;

import java.util.List;
import weft.device.RamUse;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * What a block's own output registers take over from the registers after a read.
 *
 * @param output the controls, in nets of the source netlist, less the enable of the first register
 * @param taps the register bits that a bit of the block's output stands for
 */
record OutputRegisters(RamUse.Output output, Share share, List<Tap> taps) {
  /** How much of a register the block does. Each includes the ones before it. */
  enum Share {
    /** The clock and enable; flags around the block do the constants. */
    LOADING,
    START_VALUE,
    RESETS,
    /** A second register too, whose bits the taps then are. */
    PIPELINE
  }

  /**
   * One net of the source that shows a stored bit.
   *
   * @param position counts the stored columns of the words that are read, lowest address first
   */
  record Tap(int net, int position) {}

  /** The part of one tapped register bit that the block does not do. */
  Register remainder(Register bit) {
    Register started = share == Share.LOADING ? bit : bit.withInit(Signal.of(Net.X));
    return share.compareTo(Share.RESETS) < 0
        ? started
        : started.withReset(Register.Reset.none(1)).withLoad(Register.Load.none(1));
  }
}
