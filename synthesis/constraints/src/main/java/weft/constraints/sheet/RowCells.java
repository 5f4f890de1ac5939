package weft.constraints.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import weft.constraints.objects.Kind;

/** Reads and sets the cells of a row, with those that are not simply words of its command. */
final class RowCells {
  private static final String OBJECT = "object";
  private static final String QUERY = "query";

  private final Table table;
  private final RowText row;

  RowCells(Table table, RowText row) {
    this.table = table;
    this.row = row;
  }

  Map<String, String> read() {
    Map<String, String> cells = new LinkedHashMap<>(row.cells());
    if (isClock()) {
      new ClockShape(row).complete(cells);
    } else if (table == Tables.COLLECTIONS) {
      cells.put("command", queryPart(0));
      cells.put("arguments", queryPart(1));
      cells.remove(QUERY);
    } else if (table == Tables.ATTRIBUTES) {
      AttributeNotes notes = AttributeNotes.named(row.get("attribute"));
      cells.put("valueType", notes.valueType());
      cells.put("description", notes.description());
      for (Kind kind : Kind.values()) {
        if (row.get(OBJECT).startsWith(kind.prefix())) {
          cells.put(Column.TYPE, kind.noun());
        }
      }
    }
    return cells;
  }

  void set(Column column, String value) {
    String id = column.id();
    if (column.kind() == Column.Kind.NOTE || value.equals(read().getOrDefault(id, ""))) {
      return;
    }
    if (column.kind() == Column.Kind.CHOICE && !column.choices().contains(value)) {
      throw new BadEdit(column.title() + " is one of: " + String.join(", ", column.choices()));
    }
    if (id.equals(Column.ENABLED)) {
      row.setEnabled(!value.isEmpty());
    } else if (id.equals(Column.TYPE)) {
      setType(value);
    } else if (isClock() && ClockShape.COLUMNS.contains(id)) {
      new ClockShape(row).set(id, value);
    } else if (table == Tables.COLLECTIONS && id.equals("command")) {
      row.set(QUERY, (value + " " + queryPart(1)).strip(), Column.Kind.TEXT);
    } else if (table == Tables.COLLECTIONS && id.equals("arguments")) {
      String command = queryPart(0).isEmpty() ? "find" : queryPart(0);
      row.set(QUERY, (command + " " + value).strip(), Column.Kind.TEXT);
    } else {
      row.set(id, value, column.kind());
    }
  }

  /** The kind of an attribute's object is kept as the prefix of its name. */
  private void setType(String type) {
    Form form =
        table.forms().stream()
            .filter(candidate -> candidate.type().equals(type))
            .findFirst()
            .orElse(table.forms().getFirst());
    if (form != row.form()) {
      row.changeTo(form);
    }
    if (table == Tables.ATTRIBUTES && row.get(OBJECT).matches("[^\\[$].*|")) {
      String name = row.get(OBJECT).replaceFirst("^[a-z]:", "");
      String prefix = "";
      for (Kind kind : Kind.values()) {
        prefix = kind.noun().equals(type) ? kind.prefix() : prefix;
      }
      row.set(OBJECT, prefix + name, Column.Kind.OBJECTS);
    }
  }

  private String queryPart(int index) {
    return (row.get(QUERY).strip() + " ").split("\\s+", 2)[index].strip();
  }

  private boolean isClock() {
    return table == Tables.CLOCKS || table == Tables.LEGACY_CLOCKS;
  }
}
