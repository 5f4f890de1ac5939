package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * What one tab of the spreadsheet shows.
 *
 * @param section the name in the file's BEGIN and END markers
 */
record Table(
    String id,
    String title,
    String section,
    Dialect dialect,
    List<Column> columns,
    List<Form> forms) {
  /** The files that have a table even if it is empty. */
  enum Dialect {
    STANDARD,
    LEGACY,
    BOTH
  }

  /** Every table starts with Enable and ends with Comment. */
  static Table of(String id, String title, Dialect dialect, List<Column> own, Form... forms) {
    List<Column> columns = new ArrayList<>(own);
    columns.addFirst(Column.flag(Column.ENABLED, "Enable"));
    columns.add(Column.note(Column.MORE, "Other options"));
    columns.add(Column.text(Column.COMMENT, "Comment"));
    String section = title.contains(" ") ? '"' + title + '"' : title;
    return new Table(id, title, section, dialect, List.copyOf(columns), List.of(forms));
  }

  Column column(String columnId) {
    for (Column column : columns) {
      if (column.id().equals(columnId)) {
        return column;
      }
    }
    throw new BadEdit("the table " + title + " has no column '" + columnId + "'");
  }
}
