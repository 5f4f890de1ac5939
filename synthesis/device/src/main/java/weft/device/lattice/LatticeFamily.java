package weft.device.lattice;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.device.Family;
import weft.device.Part;
import weft.device.Resource;
import weft.device.Target;

/** A family whose part numbers are a device, a dash, a speed grade and a package. */
public interface LatticeFamily extends Family {
  /** As in {@code LFE5U-25F-6BG381C}, {@code LIFCL-40-9BG400C} and {@code LFE5U-45F-8}. */
  @Override
  default String speedGradeIn(String writtenPart) {
    Matcher grade = Pattern.compile("[-_]\\d+[A-Za-z]*[-_](\\d)(?!\\d)").matcher(writtenPart);
    return grade.find() ? grade.group(1) : "";
  }

  @Override
  default Target target(Part part) {
    return target(part, "");
  }

  /** The number in a grade such as {@code -6} or {@code 9_High-Performance_1.0V}; else 0. */
  static int gradeNumber(String speedGrade) {
    Matcher number = Pattern.compile("-?(\\d)(?!\\d)").matcher(speedGrade);
    return number.lookingAt() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** A part with a flip-flop for each LUT. DSPs are counted as 18 by 18 multipliers. */
  static Part part(String name, int luts, int blockRams, int largeRams, int dsps) {
    return new Part(
        name,
        Map.of(
            Resource.LUT, luts,
            Resource.FLIP_FLOP, luts,
            Resource.CARRY, luts / 2,
            Resource.BLOCK_RAM, blockRams,
            Resource.LARGE_RAM, largeRams,
            Resource.DSP, dsps));
  }
}
