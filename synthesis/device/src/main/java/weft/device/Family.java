package weft.device;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A set of parts that share their primitives. */
public interface Family {
  String name();

  /** Every part, the default first. */
  List<Part> parts();

  /** A part in its slowest speed grade. */
  Target target(Part part);

  /** A part in a speed grade as the user wrote it; one that is not known is the slowest. */
  default Target target(Part part, String speedGrade) {
    return target(part);
  }

  /** The speed grade within a full part number; empty if there is none. */
  default String speedGradeIn(String writtenPart) {
    return "";
  }

  /** The part that a name stands for; a package or speed grade may follow the part's own name. */
  default Optional<Part> part(String written) {
    String wanted = Families.normalized(written);
    return parts().stream()
        .filter(part -> wanted.startsWith(Families.normalized(part.name())))
        .max(Comparator.comparingInt(part -> part.name().length()));
  }
}
