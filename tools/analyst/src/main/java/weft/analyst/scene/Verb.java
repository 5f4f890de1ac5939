package weft.analyst.scene;

import java.util.Locale;
import weft.analyst.model.BadRequest;

/** The commands of a schematic. */
public enum Verb {
  PUSH,
  POP,
  PEEK,
  FILTER,
  UNFILTER,
  EXPAND,
  EXPAND_TO_REGISTERS,
  EXPAND_INWARDS,
  EXPAND_PATHS,
  ISOLATE,
  NET_DRIVER,
  NET_INSTANCES,
  GO_TO_DRIVER,
  CONTEXT,
  DISSOLVE,
  FLATTEN,
  UNFLATTEN,
  HIDE,
  GROUP,
  GROUP_BY_PROCESS,
  LABEL,
  WIRE,
  CRITICAL_PATH,
  PATH;

  static Verb named(String word) {
    for (Verb verb : values()) {
      if (verb.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(word)) {
        return verb;
      }
    }
    throw new BadRequest("there is no command '" + word + "'");
  }

  /** Whether its effect stays when the user goes to another level or drops the filter. */
  public boolean lasts() {
    return this == HIDE || this == GROUP || this == LABEL || this == WIRE;
  }

  /** Whether it only adds to a filtered view, whose objects then keep their order. */
  public boolean adds() {
    return switch (this) {
      case EXPAND, EXPAND_TO_REGISTERS, EXPAND_INWARDS, EXPAND_PATHS, NET_DRIVER, NET_INSTANCES ->
          true;
      default -> false;
    };
  }
}
