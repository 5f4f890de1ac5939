package weft.lint.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit under one set of parameters, as elaboration worked on it. */
public final class Body {
  private final String type;
  private final boolean isSettled;
  private @Nullable Top top;
  private boolean isIncomplete;

  Body(String type, boolean isSettled) {
    this.isSettled = isSettled;
    this.type = type;
  }

  /** False for a unit that no top reaches and whose defaults may be mere placeholders. */
  public boolean isSettled() {
    return isSettled;
  }

  /** The paths of its instances; none if its top did not elaborate. */
  public List<String> instances() {
    return top == null ? List.of() : top.pathsOf(type);
  }

  /** Whether some of its code was given up, so that drivers may be missing. */
  public boolean isIncomplete() {
    return isIncomplete;
  }

  void placeUnder(Top built) {
    top = built;
  }

  void markIncomplete() {
    isIncomplete = true;
  }
}
