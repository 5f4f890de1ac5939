package weft.device.nexus;

import java.util.List;
import weft.device.Part;
import weft.device.Target;
import weft.device.lattice.LatticeFamily;
import weft.device.lattice.LatticeSpeed;

/**
 * The Nexus parts. The number in a name counts thousands of logic cells, of 1.2 to a LUT. DSPs are
 * counted in 9 x 9 multipliers.
 */
public final class NexusFamily implements LatticeFamily {
  private static final LatticeSpeed GRADE_7 =
      new LatticeSpeed(256, 80, 380, 390, 85, 256, 370, 125, 1);

  @Override
  public String name() {
    return "nexus";
  }

  @Override
  public List<Part> parts() {
    return List.of(
        LatticeFamily.part("LIFCL-40", 32256, 84, 2, 112),
        LatticeFamily.part("LIFCL-33", 27648, 64, 5, 128),
        LatticeFamily.part("LIFCL-17", 13824, 24, 5, 48),
        LatticeFamily.part("LFD2NX-40", 32256, 84, 2, 112),
        LatticeFamily.part("LFD2NX-28", 23040, 58, 2, 80),
        LatticeFamily.part("LFD2NX-17", 13824, 24, 5, 48),
        LatticeFamily.part("LFD2NX-9", 7500, 15, 3, 24),
        LatticeFamily.part("LFCPNX-100", 79872, 208, 7, 312),
        LatticeFamily.part("LFCPNX-50", 43200, 96, 4, 192),
        LatticeFamily.part("LFMXO5-100T", 79872, 208, 7, 312),
        LatticeFamily.part("LFMXO5-55T", 44160, 166, 5, 292),
        LatticeFamily.part("LFMXO5-25", 23040, 80, 1, 40));
  }

  @Override
  public Target target(Part part, String speedGrade) {
    double ratio =
        switch (LatticeFamily.gradeNumber(speedGrade)) {
          case 8 -> 0.91;
          case 9 -> 0.82;
          default -> 1;
        };
    return new Nexus(part, GRADE_7.times(ratio));
  }
}
