package weft.elaborate;

/**
 * How VHDL is read.
 *
 * @param typeDefaults whether an integer or enumeration with no initial value starts at its left
 * @param obeysSynthesisOff whether {@code synthesis_off} acts as {@code translate_off}
 * @param enumEncoding {@code default}, {@code sequential}, {@code onehot} or {@code gray}
 */
public record VhdlOptions(boolean typeDefaults, boolean obeysSynthesisOff, String enumEncoding) {
  public static final VhdlOptions DEFAULT = new VhdlOptions(true, true, "default");
}
