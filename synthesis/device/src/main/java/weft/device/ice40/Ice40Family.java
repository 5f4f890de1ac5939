package weft.device.ice40;

import java.util.List;
import java.util.Map;
import weft.device.Family;
import weft.device.Part;
import weft.device.Resource;
import weft.device.Target;

/** The iCE40 parts and their capacities, from the family data sheets. */
public final class Ice40Family implements Family {
  private static final int GLOBAL_BUFFERS = 8;

  @Override
  public String name() {
    return "ice40";
  }

  @Override
  public List<Part> parts() {
    return List.of(
        part("iCE40HX8K", 7680, 32, 0, 0),
        part("iCE40HX4K", 3520, 20, 0, 0),
        part("iCE40HX1K", 1280, 16, 0, 0),
        part("iCE40LP8K", 7680, 32, 0, 0),
        part("iCE40LP4K", 3520, 20, 0, 0),
        part("iCE40LP1K", 1280, 16, 0, 0),
        part("iCE40LP640", 640, 8, 0, 0),
        part("iCE40LP384", 384, 0, 0, 0),
        part("iCE40UP5K", 5280, 30, 4, 8),
        part("iCE40UP3K", 2800, 20, 4, 4),
        part("iCE5LP4K", 3520, 20, 0, 4),
        part("iCE5LP2K", 2048, 20, 0, 4),
        part("iCE5LP1K", 1100, 16, 0, 2));
  }

  private static Part part(String name, int cells, int blockRams, int largeRams, int dsps) {
    return new Part(
        name,
        Map.of(
            Resource.LUT, cells,
            Resource.FLIP_FLOP, cells,
            Resource.CARRY, cells,
            Resource.BLOCK_RAM, blockRams,
            Resource.LARGE_RAM, largeRams,
            Resource.DSP, dsps,
            Resource.CLOCK_BUFFER, GLOBAL_BUFFERS));
  }

  @Override
  public Target target(Part part) {
    return new Ice40(part);
  }
}
