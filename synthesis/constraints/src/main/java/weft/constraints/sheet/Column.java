package weft.constraints.sheet;

import java.util.List;

/**
 * One column of a table.
 *
 * @param choices the values of a choice, or the kinds of object that a cell of objects takes
 */
public record Column(String id, String title, Kind kind, List<String> choices) {
  /** What a cell holds. */
  public enum Kind {
    /** Stays text, whatever is in it. */
    TEXT,
    /** A number, or Tcl in brackets or after a dollar that gives one. */
    NUMBER,
    /** Names, or Tcl in brackets or after a dollar that gives them. */
    OBJECTS,
    /** "1" or empty. */
    FLAG,
    CHOICE,
    /** Cannot be edited. */
    NOTE
  }

  static final String ENABLED = "enabled";
  static final String COMMENT = "comment";
  static final String TYPE = "type";

  /** The options of a command that no column stands for. */
  static final String MORE = "more";

  static final String ON = "1";

  static Column text(String id, String title) {
    return new Column(id, title, Kind.TEXT, List.of());
  }

  static Column number(String id, String title) {
    return new Column(id, title, Kind.NUMBER, List.of());
  }

  static Column flag(String id, String title) {
    return new Column(id, title, Kind.FLAG, List.of());
  }

  static Column note(String id, String title) {
    return new Column(id, title, Kind.NOTE, List.of());
  }

  static Column choice(String id, String title, String... choices) {
    return new Column(id, title, Kind.CHOICE, List.of(choices));
  }

  static Column objects(String id, String title, String... kinds) {
    return new Column(id, title, Kind.OBJECTS, List.of(kinds));
  }
}
