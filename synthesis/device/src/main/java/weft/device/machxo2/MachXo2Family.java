package weft.device.machxo2;

import java.util.ArrayList;
import java.util.List;
import weft.device.Part;
import weft.device.Target;
import weft.device.lattice.LatticeFamily;
import weft.device.lattice.LatticeSpeed;

/** The MachXO2 and MachXO3 parts. A name may go on with letters for its supply, as in 1200HC. */
public final class MachXo2Family implements LatticeFamily {
  private static final LatticeSpeed GRADE_4 =
      new LatticeSpeed(495, 230, 452, 1020, 162, 590, 880, 290, 1);

  @Override
  public String name() {
    return "machxo2";
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    parts.add(part("LCMXO2-7000", 6864, 26));
    parts.add(part("LCMXO2-4000", 4320, 10));
    parts.add(part("LCMXO2-2000U", 2112, 10));
    parts.add(part("LCMXO2-2000", 2112, 8));
    parts.add(part("LCMXO2-1200U", 1280, 8));
    parts.add(part("LCMXO2-1200", 1280, 7));
    parts.add(part("LCMXO2-640U", 640, 7));
    parts.add(part("LCMXO2-640", 640, 2));
    parts.add(part("LCMXO2-256", 256, 0));
    for (String series : List.of("LCMXO3L", "LCMXO3LF", "LCMXO3D")) {
      parts.add(part(series + "-9400", 9400, 48));
      parts.add(part(series + "-4300", 4320, 10));
    }
    for (String series : List.of("LCMXO3L", "LCMXO3LF")) {
      parts.add(part(series + "-6900", 6864, 26));
      parts.add(part(series + "-2100", 2112, 8));
      parts.add(part(series + "-1300", 1280, 7));
      parts.add(part(series + "-640", 640, 7));
    }
    return parts;
  }

  private static Part part(String name, int luts, int blockRams) {
    return LatticeFamily.part(name, luts, blockRams, 0, 0);
  }

  /** Grades 1 to 3 are those of the low-power ZE parts. Without a grade, a part is not one. */
  @Override
  public Target target(Part part, String speedGrade) {
    double ratio =
        switch (LatticeFamily.gradeNumber(speedGrade)) {
          case 1 -> 2.1;
          case 2 -> 1.9;
          case 3 -> 1.7;
          case 5 -> 0.9;
          case 6 -> 0.81;
          default -> 1;
        };
    return new MachXo2(part, GRADE_4.times(ratio));
  }
}
