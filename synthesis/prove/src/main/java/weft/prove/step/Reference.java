package weft.prove.step;

import java.util.Arrays;
import weft.prove.frame.Frame;
import weft.prove.logic.Trit;

/** A net or its complement, in one {@code int}. */
public final class Reference {
  public static final int NONE = -1;

  private Reference() {}

  public static int to(int net) {
    return to(net, false);
  }

  public static int to(int net, boolean inverted) {
    return 2 * net + (inverted ? 1 : 0);
  }

  public static int net(int reference) {
    return reference >> 1;
  }

  public static boolean isInverted(int reference) {
    return (reference & 1) != 0;
  }

  static int[] none(int count) {
    int[] references = new int[count];
    Arrays.fill(references, NONE);
    return references;
  }

  static Trit in(Frame frame, int reference) {
    return frame.get(net(reference)).invertedIf(isInverted(reference));
  }
}
