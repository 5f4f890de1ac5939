package weft.constraints.objects;

import java.util.List;
import java.util.Locale;

/** The kinds of object, each with names of its own. */
public enum Kind {
  PORT('p'),
  INSTANCE('i'),
  PIN('t'),
  NET('n'),
  CLOCK('c'),
  MODULE('v');

  private final char letter;

  Kind(char letter) {
    this.letter = letter;
  }

  /** The kinds to try for the letter of a prefix; none if it is not one. */
  static List<Kind> ofPrefix(char letter) {
    return switch (letter) {
      case 'p', 'b' -> List.of(PORT);
      case 'i' -> List.of(INSTANCE);
      case 't' -> List.of(PIN);
      // Schematics name a net that the source does not after the pin that drives it.
      case 'n' -> List.of(NET, PIN);
      case 'c' -> List.of(CLOCK);
      case 'v' -> List.of(MODULE);
      default -> List.of();
    };
  }

  public String prefix() {
    return letter + ":";
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
