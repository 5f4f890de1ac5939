package weft.device.ecp5;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weft.device.Families;
import weft.device.Part;
import weft.device.Target;
import weft.device.lattice.LatticeFamily;
import weft.device.lattice.LatticeSpeed;

/**
 * The ECP5 parts. Those with an M have transceivers, and those with 5G are of the fastest grade.
 */
public final class Ecp5Family implements LatticeFamily {
  private static final LatticeSpeed GRADE_6 =
      new LatticeSpeed(236, 165, 525, 447, 71, 443, 620, 190, 1);

  @Override
  public String name() {
    return "ecp5";
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String series : List.of("LFE5U", "LFE5UM", "LFE5UM5G", "LAE5UM")) {
      parts.add(LatticeFamily.part(series + "-85F", 83640, 208, 0, 156));
      parts.add(LatticeFamily.part(series + "-45F", 43848, 108, 0, 72));
      parts.add(LatticeFamily.part(series + "-25F", 24288, 56, 0, 28));
    }
    parts.add(LatticeFamily.part("LFE5U-12F", 12144, 32, 0, 28));
    parts.add(LatticeFamily.part("LAE5U-12F", 12144, 32, 0, 28));
    return parts;
  }

  /** Also takes the names of nextpnr's flags, such as {@code 25k} and {@code um5g-85k}. */
  @Override
  public Optional<Part> part(String written) {
    String name =
        Families.normalized(written).replaceFirst("^u?(m(5g)?)?(\\d\\d)[kf]$", "lfe5u$1$3f");
    return LatticeFamily.super.part(name);
  }

  @Override
  public Target target(Part part, String speedGrade) {
    double ratio =
        switch (LatticeFamily.gradeNumber(speedGrade)) {
          case 7 -> 0.88;
          case 8 -> 0.77;
          default -> 1;
        };
    return new Ecp5(part, GRADE_6.times(part.name().contains("5G") ? 0.65 : ratio));
  }
}
