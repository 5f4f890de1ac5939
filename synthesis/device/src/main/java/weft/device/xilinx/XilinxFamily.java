package weft.device.xilinx;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.device.Families;
import weft.device.Family;
import weft.device.Part;
import weft.device.Target;

/** One of the two AMD families. */
public record XilinxFamily(boolean isUltraScale) implements Family {
  @Override
  public String name() {
    return isUltraScale ? "xcu" : "xc7";
  }

  @Override
  public List<Part> parts() {
    return isUltraScale ? XilinxParts.ultraScale() : XilinxParts.sevenSeries();
  }

  /** The automotive (XA) and defence (XQ) parts are the commercial ones by another name. */
  @Override
  public Optional<Part> part(String written) {
    return Family.super.part(Families.normalized(written).replaceFirst("^(x[acq])?", "xc"));
  }

  /** As in {@code xc7a35tcpg236-1}, {@code xc7a35t-2csg324c} and {@code xczu7ev-ffvc1156-2-e}. */
  @Override
  public String speedGradeIn(String writtenPart) {
    Matcher grade = Pattern.compile("-[LlGg]?([123])(?!\\d)").matcher(writtenPart);
    return grade.find() ? grade.group(1) : "";
  }

  @Override
  public Target target(Part part) {
    return target(part, "");
  }

  @Override
  public Target target(Part part, String speedGrade) {
    Series series = XilinxParts.seriesOf(part);
    return new Xilinx(part, series, XilinxSpeed.of(part, series, speedGrade));
  }
}
