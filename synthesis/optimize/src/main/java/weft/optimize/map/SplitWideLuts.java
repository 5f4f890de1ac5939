package weft.optimize.map;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.Target;
import weft.device.WideMultiplexers;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.timing.Constraints;
import weft.timing.Timer;

/** Builds each function of more inputs than a LUT has as wide multiplexers over LUTs. */
public final class SplitWideLuts {
  private final Netlist netlist;
  private final int lutSize;
  private final WideMultiplexers multiplexers;
  private final Timer timer;

  private SplitWideLuts(Netlist netlist, Constraints constraints, Target target) {
    this.netlist = netlist;
    lutSize = target.lutSize();
    multiplexers = target.wideMultiplexers().orElseThrow();
    timer = Timer.forOptimisation(netlist, constraints, target.delays());
  }

  public static Netlist run(Netlist netlist, Constraints constraints, Target target) {
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (isWide(netlist.cell(index), target.lutSize())) {
        return Rewriter.rewrite(netlist, new SplitWideLuts(netlist, constraints, target)::split);
      }
    }
    return netlist;
  }

  private static boolean isWide(Cell cell, int lutSize) {
    return cell instanceof Cell.Lut lut && lut.address().width() > lutSize;
  }

  private @Nullable Signal split(int index, Rewriter rewriter) {
    if (!(netlist.cell(index) instanceof Cell.Lut lut) || !isWide(lut, lutSize)) {
      return null;
    }
    // A select passes no LUT, so the latest inputs get there.
    int[] inputs =
        IntStream.of(lut.address().toArray())
            .boxed()
            .sorted(Comparator.comparingLong(timer::arrival))
            .mapToInt(Integer::intValue)
            .toArray();
    return Signal.of(build(LutTable.of(lut), inputs, inputs.length - lutSize, rewriter));
  }

  private int build(LutTable table, int[] inputs, int level, Rewriter rewriter) {
    if (level == 0) {
      return rewriter.builder().add(table.lut().map(rewriter::map)).only();
    }
    int select = inputs[lutSize + level - 1];
    int low = build(table.given(select, false), inputs, level - 1, rewriter);
    int high = build(table.given(select, true), inputs, level - 1, rewriter);
    return rewriter
        .builder()
        .add(multiplexers.primitive(level, rewriter.map(select), low, high))
        .only();
  }
}
