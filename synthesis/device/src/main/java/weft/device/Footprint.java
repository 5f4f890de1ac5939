package weft.device;

/**
 * What one instance of a primitive takes of a part.
 *
 * @param count how many of the resource; a block that is two of a smaller kind counts 2
 * @param luts the LUTs that it occupies besides, as a LUT RAM or a shift register does
 */
public record Footprint(Resource resource, int count, int luts) {
  public static Footprint of(Resource resource) {
    return of(resource, 1);
  }

  public static Footprint of(Resource resource, int count) {
    return new Footprint(resource, count, 0);
  }

  /** One of a resource that is built from so many LUTs. */
  public static Footprint inLuts(Resource resource, int luts) {
    return new Footprint(resource, 1, luts);
  }
}
