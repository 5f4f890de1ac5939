package weft.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.device.RamKind.Mode;
import weft.netlist.Signal;

/**
 * The modes of a block whose bytes have a ninth, parity bit. Widths of 9, 18 and so on store data
 * in it. Widths that are powers of two leave it out, so that the narrow ones can be mixed with the
 * wide.
 */
public final class NineBitBytes {
  private static final int DATA_BITS = 8;
  private static final int ALL_BITS = 9;

  private NineBitBytes() {}

  /** The modes between two widths, both given without parity bits, with an enable for each byte. */
  public static List<Mode> modes(int dataBits, int narrowest, int widest) {
    List<Mode> modes = new ArrayList<>();
    for (int width = narrowest; width <= widest; width *= 2) {
      modes.add(new Mode(dataBits / width, width, Math.min(width, DATA_BITS)));
      if (width >= DATA_BITS) {
        modes.add(new Mode(dataBits / width, fullWidth(width), ALL_BITS));
      }
    }
    return modes;
  }

  /** The width that a port is set to, which counts parity bits whether or not they are used. */
  public static int fullWidth(int width) {
    return width % ALL_BITS == 0 || width < DATA_BITS ? width : width / DATA_BITS * ALL_BITS;
  }

  /** How many bytes, or parts of one, a port has. */
  public static int bytes(int width) {
    return Math.ceilDiv(width, ALL_BITS);
  }

  /** A word at its full width, with 0 for all that is unknown or unused. */
  public static Signal withParity(Signal word) {
    int width = fullWidth(word.width());
    Signal full = width == word.width() ? word : word.spread(dataPositions(word.width()), width);
    return full.unknownAsZero();
  }

  /** The word of a given width in the low bits of a port's output, whose bytes have nine bits. */
  public static Signal word(Signal output, int width) {
    return fullWidth(width) == width ? output.slice(0, width) : output.pick(dataPositions(width));
  }

  /** One bit of one byte of a block's contents; 0 if it is not stated, or beyond the byte. */
  public static Bit content(Bits contents, int number, int bit) {
    int pitch = contents.width() % ALL_BITS == 0 ? ALL_BITS : DATA_BITS;
    return Bit.of(bit < pitch && contents.get(number * pitch + bit) == Bit.ONE);
  }

  /** Where the bits that are not parity bits stand in a word of nine-bit bytes. */
  public static int[] dataPositions(int count) {
    return IntStream.range(0, count).map(bit -> bit + bit / DATA_BITS).toArray();
  }

  /** Where the parity bits stand. */
  public static int[] parityPositions(int count) {
    return IntStream.range(0, count).map(number -> number * ALL_BITS + DATA_BITS).toArray();
  }
}
