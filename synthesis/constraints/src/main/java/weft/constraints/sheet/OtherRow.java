package weft.constraints.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.tcl.ScriptText;
import weft.tcl.ScriptText.Statement;

/** A command that no table has columns for, as its name and the Tcl that follows it. */
final class OtherRow {
  private static final String COMMAND = "command";
  private static final String ARGUMENTS = "arguments";
  private static final List<String> CONTROL =
      List.of("proc", "for", "foreach", "foreach_in_collection", "while", "if", "switch", "catch");

  private OtherRow() {}

  static boolean isProgram(Statement statement, String script) {
    String text = script.substring(statement.start(), statement.end());
    return CONTROL.contains(statement.name()) || text.replace("\\\n", "").contains("\n");
  }

  /** Only constraints take {@code -disable} and {@code -comment}. */
  private static boolean isConstraint(String command) {
    return command.matches("(set|define|create|derive|reset)_\\w+");
  }

  static Map<String, String> cells(Statement statement, String script) {
    Map<String, String> cells = new LinkedHashMap<>();
    RowText row = rowOf(script.substring(statement.start(), statement.end()));
    if (isConstraint(statement.name())) {
      cells.put(Column.ENABLED, row.get(Column.ENABLED));
      cells.put(Column.COMMENT, row.get(Column.COMMENT));
      row.setEnabled(true);
      row.set(Column.COMMENT, "", Column.Kind.TEXT);
    }
    String arguments = row.text().substring(statement.words().getFirst().written().length());
    cells.put(COMMAND, statement.name());
    cells.put(ARGUMENTS, arguments.replaceAll("\\s*\\\\?\n\\s*", " ").strip());
    return cells;
  }

  /** The command that has some cells. */
  static String text(Map<String, String> cells) {
    String command = cells.getOrDefault(COMMAND, "");
    String text = (command + " " + cells.getOrDefault(ARGUMENTS, "")).strip();
    List<Statement> parsed = ScriptText.statements(text);
    boolean isWhole =
        parsed.size() == 1
            && parsed.getFirst().end() == text.length()
            && ScriptText.isOneWord(parsed.getFirst().words().getLast().written());
    if (!command.matches("[\\w:]+") || !isWhole) {
      throw new BadEdit("a row needs a command, and arguments whose braces and brackets close");
    }
    RowText row = rowOf(text);
    if (isConstraint(command)) {
      row.setEnabled(!cells.getOrDefault(Column.ENABLED, Column.ON).isEmpty());
      row.set(Column.COMMENT, cells.getOrDefault(Column.COMMENT, ""), Column.Kind.TEXT);
    }
    return row.text();
  }

  private static RowText rowOf(String text) {
    return new RowText(Form.of(""), text);
  }
}
