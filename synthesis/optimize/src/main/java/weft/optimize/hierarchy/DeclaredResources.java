package weft.optimize.hierarchy;

import java.util.List;
import weft.device.Resource;
import weft.netlist.Attribute;
import weft.netlist.Origin;

/** What {@code syn_resources} says that a black box takes of the part. */
public final class DeclaredResources {
  /** The resources that can be declared. */
  public static final List<Resource> KINDS =
      List.of(Resource.LUT, Resource.FLIP_FLOP, Resource.BLOCK_RAM, Resource.DSP);

  private DeclaredResources() {}

  public static int count(Origin box, Resource resource) {
    Attribute declared = box.attributes().find("syn_resources");
    int count = 0;
    for (String item : declared == null ? List.<String>of() : declared.items()) {
      int mark = item.indexOf('=');
      if (resourceOf(item.substring(0, mark)) == resource) {
        count += Integer.parseInt(item.substring(mark + 1));
      }
    }
    return count;
  }

  private static Resource resourceOf(String key) {
    return switch (key) {
      case "regs" -> Resource.FLIP_FLOP;
      case "blockrams" -> Resource.BLOCK_RAM;
      case "blockmults", "dsp_blocks" -> Resource.DSP;
      default -> Resource.LUT;
    };
  }
}
