package weft.device;

import java.util.List;
import java.util.Optional;
import weft.base.SourceFile;
import weft.netlist.Cell;
import weft.netlist.Instance;

/** One part of one family: everything that synthesis may know about a device. */
public interface Target {
  /** A tool that places and routes, and takes constraints in a form of its own. */
  enum HandOff {
    NEXTPNR,
    ICECUBE,
    RADIANT
  }

  /** The name that {@code --family} takes. */
  String family();

  Part part();

  /** The number of inputs of a LUT. */
  int lutSize();

  /** The primitive for a LUT. Inputs that are X are unused and the others keep their places. */
  Instance lut(Cell.Lut lut);

  FlipFlops flipFlops();

  Optional<CarryChains> carryChains();

  Optional<Pads> pads();

  HardBlocks hardBlocks();

  DelayModel delays();

  /** The tools that get the constraints. */
  default List<HandOff> handOffs() {
    return List.of();
  }

  /** Why an instantiated primitive would not work as written, if there is a reason. */
  default Optional<String> objection(Instance primitive) {
    return Optional.empty();
  }

  /** What one instance of a primitive counts as. */
  Resource resource(String primitive);

  /** Behavioural Verilog of every primitive; it also declares them to the front ends. */
  List<SourceFile> models();
}
