package weft.device.ice40;

import weft.device.Part;

/**
 * The three speeds of iCE40 silicon. Delays are stated for the HX parts and scaled for the others,
 * by the ratios between the parts' timing tables.
 */
enum Ice40Speed {
  HX(1, 1, 1, 2150),
  LP(1.47, 1.47, 1.47, 3160),
  ULTRA(2.75, 2.2, 2.5, 1180);

  private final double logic;
  private final double hardened;
  private final double routing;
  private final int ramRead;

  Ice40Speed(double logic, double hardened, double routing, int ramRead) {
    this.logic = logic;
    this.hardened = hardened;
    this.routing = routing;
    this.ramRead = ramRead;
  }

  static Ice40Speed of(Part part) {
    if (part.name().startsWith("iCE40HX")) {
      return HX;
    }
    return part.name().startsWith("iCE40LP") ? LP : ULTRA;
  }

  /** Scales a delay of a LUT or flip-flop. */
  int logic(int delay) {
    return (int) (delay * logic);
  }

  /** Scales a delay of a carry chain, a RAM or an I/O register. */
  int hardened(int delay) {
    return (int) (delay * hardened);
  }

  int routing(int delay) {
    return (int) (delay * routing);
  }

  /** From the clock of a block RAM to its data, which does not scale with the rest. */
  int ramRead() {
    return ramRead;
  }
}
