package weft.attributes;

import java.util.List;
import weft.netlist.Attribute;

/** The families whose place-and-route tools understand the same properties. */
public enum Dialect {
  AMD("IOSTANDARD", "SLEW", "xc7", "xcu"),
  LATTICE("IO_TYPE", "SLEWRATE", "ice40", "ecp5", "machxo2", "nexus"),
  ISPMACH("IO_TYPES", "SLEW", "ispmach"),
  INTEL("IOSTANDARD", "SLEW", "cyclonev"),
  MICROCHIP("IOSTANDARD", "SLEW", "proasic3"),
  /** Every family that no other dialect lists. */
  PLAIN("IOSTANDARD", "SLEW");

  private final String standard;
  private final String slew;
  private final String families;

  Dialect(String standard, String slew, String... families) {
    this.standard = standard;
    this.slew = slew;
    this.families = String.join(" ", families);
  }

  public static Dialect of(String family) {
    for (Dialect dialect : values()) {
      if (List.of(dialect.families.split(" ")).contains(family)) {
        return dialect;
      }
    }
    return PLAIN;
  }

  /** The property that holds a pad's electrical standard. */
  String standard() {
    return standard;
  }

  /** The property for a pad's slew rate, and the flag of the rate's name that older tools read. */
  List<Setting> slew(String rate) {
    return List.of(Setting.of(slew, rate), Setting.of(rate, "TRUE"));
  }

  /** The properties that a flag for fast outputs stands for. */
  public List<Attribute> slew(Attribute isFast) {
    return slew(isFast.isOn() ? "FAST" : "SLOW").stream()
        .map(setting -> isFast.withName(setting.name()).withValue(setting.value()))
        .toList();
  }

  /** The property that pulls a pad {@code UP} or {@code DOWN}. */
  Setting pull(String direction) {
    return switch (this) {
      case LATTICE -> Setting.of("PULLMODE", direction);
      case ISPMACH -> Setting.of("PULL", direction);
      case AMD, INTEL, MICROCHIP, PLAIN -> Setting.of("PULL" + direction, "TRUE");
    };
  }
}
