package weft.device.xilinx;

import java.util.List;
import weft.device.Part;

/**
 * How fast a part is. Delays are stated for Artix-7 in speed grade -1, the slowest, and scaled for
 * the others by rough ratios between their data sheets.
 */
record XilinxSpeed(double factor) {
  private static final List<String> FAST_ZYNQS = List.of("XC7Z03", "XC7Z04", "XC7Z1");

  /** A grade is written as in {@code -2}, {@code -2L} or {@code -1-e}; any other is the slowest. */
  static XilinxSpeed of(Part part, Series series, String grade) {
    double fabric =
        switch (series) {
          case SEVEN -> hasKintexFabric(part.name()) ? 0.72 : 1;
          case ULTRASCALE -> 0.58;
          case ULTRASCALE_PLUS -> 0.44;
        };
    String digits = grade.replaceAll("\\D", "");
    double graded =
        switch (digits) {
          case "2" -> 0.85;
          case "3" -> 0.76;
          default -> 1;
        };
    return new XilinxSpeed(fabric * graded);
  }

  private static boolean hasKintexFabric(String part) {
    return part.startsWith("XC7K")
        || part.startsWith("XC7V")
        || FAST_ZYNQS.stream().anyMatch(part::startsWith);
  }

  /** Scales a delay in picoseconds. */
  int scaled(int delay) {
    return (int) (delay * factor);
  }
}
