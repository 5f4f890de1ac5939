package weft.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns files as people save them into clean text.
 *
 * <p>Bytes that are not UTF-8 are read as Latin-1. That also serves GBK and Shift-JIS comments: the
 * second byte of their characters is never a line end, {@code *} or {@code /}.
 */
public final class TextDecoding {
  private static final char CTRL_Z = 0x1a;
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final char REPLACEMENT = 0xfffd;
  private static final int SNIFFED_BYTES = 512;

  private TextDecoding() {}

  /** Decodes, drops byte-order marks and a final Ctrl-Z, and makes every line end {@code \n}. */
  public static String decode(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    String text = wide != null ? new String(bytes, wide) : narrow(bytes);
    // Marks also stand inside files that were joined with cat.
    text = text.replace(BYTE_ORDER_MARK, "");
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    return withoutEndMark(text);
  }

  /** The encoding that {@link #decode} takes some bytes to have. */
  static Charset encodingOf(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      return wide;
    }
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : ISO_8859_1;
  }

  private static String narrow(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return lenient;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int skip = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
      return new String(bytes, skip, bytes.length - skip, ISO_8859_1);
    }
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return UTF_32LE;
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return UTF_32BE;
    }
    if (startsWith(bytes, 0xff, 0xfe) || zerosAlternate(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || zerosAlternate(bytes, 0)) {
      return UTF_16BE;
    }
    return null;
  }

  /** Unmarked UTF-16 of mostly ASCII has zeros in one byte of each pair and few in the other. */
  private static boolean zerosAlternate(byte[] bytes, int highByte) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int highZeros = 0;
    int lowZeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      highZeros += bytes[2 * pair + highByte] == 0 ? 1 : 0;
      lowZeros += bytes[2 * pair + 1 - highByte] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && 3 * highZeros > pairs && 10 * lowZeros < highZeros;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  static String withoutEndMark(String text) {
    int cut = text.length();
    for (int at = text.length() - 1; at >= 0; at--) {
      char c = text.charAt(at);
      if (c == CTRL_Z) {
        cut = at;
      } else if (!Character.isWhitespace(c)) {
        break;
      }
    }
    return text.substring(0, cut);
  }
}
