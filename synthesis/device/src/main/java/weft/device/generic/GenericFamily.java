package weft.device.generic;

import java.util.List;
import java.util.Map;
import weft.device.Family;
import weft.device.Part;
import weft.device.Resource;
import weft.device.Target;

/** LUTs of one size, in a single part with no limit on logic and no hard blocks. */
public record GenericFamily(int lutSize) implements Family {
  @Override
  public String name() {
    return "lut" + lutSize;
  }

  @Override
  public List<Part> parts() {
    return List.of(new Part(name(), Map.of(Resource.BLOCK_RAM, 0, Resource.DSP, 0)));
  }

  @Override
  public Target target(Part part) {
    return new Generic(name(), part, lutSize);
  }
}
