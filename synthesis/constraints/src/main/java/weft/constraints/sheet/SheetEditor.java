package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText.Statement;

/** Makes the spreadsheet's edits in the text of a constraint file. */
public final class SheetEditor {
  /**
   * New values for some cells of one row.
   *
   * @param row its index in the tab; any beyond the last is a new row
   * @param remove whether the row goes instead
   */
  public record Edit(String tab, int row, Map<String, String> cells, boolean remove) {}

  private Sheet sheet;

  private SheetEditor(String text) {
    sheet = new Sheet(text);
  }

  /**
   * The sheet after some edits, whose rows are numbered as they are before any of them.
   *
   * @throws BadEdit if one of them cannot be made
   */
  public static Sheet apply(String text, List<Edit> edits) {
    SheetEditor editor = new SheetEditor(text);
    List<Edit> additions = new ArrayList<>();
    List<Edit> changes = new ArrayList<>();
    for (Edit edit : edits) {
      boolean isNew = edit.row() < 0 || edit.row() >= editor.sheet.entries(table(edit)).size();
      (isNew ? additions : changes).add(edit);
    }
    changes.sort(Comparator.comparingInt(Edit::row).reversed());
    changes.forEach(editor::change);
    additions.stream().filter(edit -> !edit.remove()).forEach(editor::add);
    return editor.sheet;
  }

  /** The text of a file with an empty section for each standard table. */
  public static String emptyFile() {
    StringBuilder text = new StringBuilder("# Timing constraints. Times are in ns.\n");
    for (Table table : Tables.IN_FILE_ORDER) {
      if (table.dialect() != Table.Dialect.LEGACY) {
        text.append('\n')
            .append(String.join("\n", Sections.section(table, List.of())))
            .append('\n');
      }
    }
    return text.toString();
  }

  private static Table table(Edit edit) {
    return Tables.IN_FILE_ORDER.stream()
        .filter(table -> table.id().equals(edit.tab()))
        .findFirst()
        .orElseThrow(() -> new BadEdit("there is no tab '" + edit.tab() + "'"));
  }

  private void add(Edit edit) {
    Table table = table(edit);
    if (table == Tables.OTHER) {
      sheet = new Sheet(Sections.withRow(sheet, table, OtherRow.text(edit.cells())));
      return;
    }
    RowText row = RowText.blank(table.forms().getFirst());
    setCells(table, row, edit.cells());
    sheet = new Sheet(Sections.withRow(sheet, table, row.text()));
    if (table == Tables.CLOCKS) {
      ClockRule.COLUMNS.forEach(id -> setRule(id, row.cells(), edit.cells().getOrDefault(id, "")));
    }
  }

  private void change(Edit edit) {
    Table table = table(edit);
    if (edit.row() >= sheet.entries(table).size()) {
      throw new BadEdit("a row is edited twice");
    }
    Sheet.Entry entry = sheet.entries(table).get(edit.row());
    Sheet.Row before = sheet.row(table, entry);
    Map<String, String> cells = new HashMap<>(before.cells());
    cells.putAll(edit.cells());
    if (before.isProgram()) {
      throw new BadEdit("loops and procedures are edited in the Tcl view");
    } else if (table == Tables.CLOCKS) {
      changeClock(edit, before.cells(), cells);
    } else if (edit.remove()) {
      replace(entry.statement(), List.of());
    } else if (table == Tables.OTHER && !cells.equals(before.cells())) {
      replace(entry.statement(), List.of(OtherRow.text(cells)));
    } else if (table != Tables.OTHER) {
      RowText row = sheet.rowText(entry);
      setCells(table, row, edit.cells());
      replace(entry.statement(), List.of(row.text()));
    }
  }

  /** The commands that name a clock follow it when it is renamed, disabled or removed. */
  private void changeClock(Edit edit, Map<String, String> before, Map<String, String> after) {
    boolean rulesMove =
        edit.remove()
            || !ClockRule.clockName(before).equals(ClockRule.clockName(after))
            || isEnabled(before) != isEnabled(after);
    if (rulesMove) {
      ClockRule.COLUMNS.forEach(column -> setRule(column, before, ""));
    }
    Sheet.Entry entry = sheet.entries(Tables.CLOCKS).get(edit.row());
    RowText row = sheet.rowText(entry);
    setCells(Tables.CLOCKS, row, edit.cells());
    replace(entry.statement(), edit.remove() ? List.of() : List.of(row.text()));
    if (!edit.remove()) {
      ClockRule.COLUMNS.forEach(column -> setRule(column, after, after.getOrDefault(column, "")));
    }
  }

  private void setRule(String column, Map<String, String> clock, String value) {
    String name = ClockRule.clockName(clock);
    ClockRule rule = sheet.rule(column, clock);
    if (value.equals(rule == null ? "" : rule.value())) {
      return;
    }
    if (name.isEmpty()) {
      throw new BadEdit("give the clock a name or an object first");
    }
    if (rule != null) {
      List<String> others = new ArrayList<>(rule.clocks());
      others.remove(name);
      if (others.isEmpty() && !value.isEmpty() && groupToJoin(column, clock, value).isEmpty()) {
        replace(rule.statement(), List.of(rule.withValue(value)));
        return;
      }
      replace(rule.statement(), rule.withClocks(others));
    }
    if (!value.isEmpty()) {
      addRule(column, clock, value);
    }
  }

  /** A rule stands after every clock, as it may come to name any of them. */
  private void addRule(String column, Map<String, String> clock, String value) {
    String name = ClockRule.clockName(clock);
    List<String> commands = List.of(ClockRule.create(column, name, value, isEnabled(clock)));
    ScriptEdits edits = new ScriptEdits(sheet.text());
    for (ClockRule group : groupToJoin(column, clock, value)) {
      List<String> members = new ArrayList<>(group.clocks());
      members.add(name);
      commands = group.withClocks(members);
      edits.replace(group.statement(), List.of());
    }
    edits.insertAfter(sheet.entries(Tables.CLOCKS).getLast().statement(), commands);
    sheet = new Sheet(edits.apply());
  }

  /** The one command, if any, that has the clocks of a group. */
  private List<ClockRule> groupToJoin(String column, Map<String, String> clock, String value) {
    return sheet.rules().stream()
        .filter(rule -> column.equals("group") && rule.column().equals(column))
        .filter(rule -> isEnabled(clock) && rule.isEnabled() && rule.value().equals(value))
        .limit(1)
        .toList();
  }

  /** Cells are set from left to right, so that a row has its type before what depends on it. */
  private static void setCells(Table table, RowText row, Map<String, String> cells) {
    cells.keySet().forEach(table::column);
    RowCells editable = new RowCells(table, row);
    for (Column column : table.columns()) {
      String value = cells.get(column.id());
      if (value != null && !(table == Tables.CLOCKS && ClockRule.COLUMNS.contains(column.id()))) {
        editable.set(column, value.strip());
      }
    }
  }

  private void replace(Statement statement, List<String> commands) {
    ScriptEdits edits = new ScriptEdits(sheet.text());
    edits.replace(statement, commands);
    sheet = new Sheet(edits.apply());
  }

  private static boolean isEnabled(Map<String, String> cells) {
    return !cells.getOrDefault(Column.ENABLED, "").isEmpty();
  }
}
