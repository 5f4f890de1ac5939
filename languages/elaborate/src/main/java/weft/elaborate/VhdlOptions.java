package weft.elaborate;

/**
 * How VHDL is read.
 *
 * @param typeDefaults whether an integer or enumeration with no initial value starts at its left
 * @param obeysSynthesisOff whether {@code synthesis_off} acts as {@code translate_off}
 * @param enumEncoding {@code default}, {@code sequential}, {@code onehot} or {@code gray}
 */
public record VhdlOptions(
    Edition edition, boolean typeDefaults, boolean obeysSynthesisOff, String enumEncoding) {
  public static final VhdlOptions DEFAULT = new VhdlOptions(Edition.EITHER, true, true, "default");

  /** Which reserved words there are. */
  public enum Edition {
    VHDL_93,
    VHDL_2008,
    /** 2008, and 93 for a file that does not parse so. */
    EITHER
  }
}
