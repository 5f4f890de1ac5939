package weft.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/**
 * Tcl's own form of UTF-8: NUL takes two bytes, and in Tcl 8.6 each half of a surrogate pair is
 * encoded by itself.
 */
final class InternalText {
  private InternalText() {}

  /** The bytes of a text, without a terminator. */
  static byte[] encode(String text, boolean joinsSurrogates) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = joinsSurrogates ? text.codePointAt(at) : text.charAt(at);
      at += Character.charCount(c);
      if (c > 0 && c < 0x80) {
        out.write(c);
        continue;
      }
      int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
      out.write((0xff80 >> following) | (c >> (6 * following)));
      for (int i = following - 1; i >= 0; i--) {
        out.write(0x80 | ((c >> (6 * i)) & 0x3f));
      }
    }
    return out.toByteArray();
  }

  static String decode(byte[] bytes) {
    String plain = new String(bytes, UTF_8);
    if (plain.indexOf('\ufffd') < 0) {
      return plain;
    }
    StringBuilder out = new StringBuilder(bytes.length);
    for (int at = 0; at < bytes.length; ) {
      int c = Byte.toUnsignedInt(bytes[at++]);
      int following = c < 0xc0 ? 0 : c < 0xe0 ? 1 : c < 0xf0 ? 2 : 3;
      if (following > 0 && at + following <= bytes.length) {
        c &= 0x3f >> following;
        for (int i = 0; i < following; i++) {
          c = (c << 6) | (bytes[at++] & 0x3f);
        }
      }
      out.appendCodePoint(Math.min(c, Character.MAX_CODE_POINT));
    }
    return out.toString();
  }
}
