package weft.device;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A set of parts that share their primitives. */
public interface Family {
  String name();

  /** Every part, the default first. */
  List<Part> parts();

  Target target(Part part);

  /** The part that a name stands for; a package or speed grade may follow the part's own name. */
  default Optional<Part> part(String written) {
    String wanted = Families.normalized(written);
    return parts().stream()
        .filter(part -> wanted.startsWith(Families.normalized(part.name())))
        .max(Comparator.comparingInt(part -> part.name().length()));
  }
}
