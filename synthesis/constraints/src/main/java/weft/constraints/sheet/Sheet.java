package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.tcl.ScriptText;
import weft.tcl.ScriptText.Statement;

/** The rows that the text of a constraint file gives. */
public final class Sheet {
  /** One table with its rows, in the order of the file. */
  public record Tab(String id, String title, List<Column> columns, List<Row> rows) {}

  /**
   * One command.
   *
   * @param cells by the ids of the columns; one that the command has no use for is absent
   * @param isProgram whether it is a loop, a procedure or the like, which is edited only as text
   */
  public record Row(int line, int endLine, Map<String, String> cells, boolean isProgram) {}

  /** A command with its form; a row of the table of other commands has none. */
  record Entry(Statement statement, @Nullable Form form) {}

  private final SourceFile file;
  private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
  private final List<ClockRule> rules = new ArrayList<>();

  /** Reads a text whose lines end in {@code \n}. */
  public Sheet(String text) {
    file = SourceFile.of("", text);
    ScriptText.statements(text).forEach(this::enter);
    Set<String> clocks =
        entries(Tables.CLOCKS).stream()
            .map(entry -> ClockRule.clockName(rowText(entry).cells()))
            .collect(Collectors.toSet());
    entries(Tables.OTHER).removeIf(entry -> takeAsRule(entry, clocks));
  }

  private void enter(Statement statement) {
    for (Table table : Tables.IN_FILE_ORDER) {
      for (Form form : table.forms()) {
        if (form.command().equals(statement.name()) && new CommandWords(statement, form).fits()) {
          entries(table).add(new Entry(statement, form));
          return;
        }
      }
    }
    entries(Tables.OTHER).add(new Entry(statement, null));
  }

  private boolean takeAsRule(Entry entry, Set<String> clocks) {
    ClockRule rule = ClockRule.of(entry.statement(), text());
    return rule != null
        && !rule.clocks().isEmpty()
        && clocks.containsAll(rule.clocks())
        && rules.add(rule);
  }

  public String text() {
    return file.text();
  }

  /** The tables of the file's dialect, and any other that has a row. */
  public List<Tab> tabs() {
    boolean isLegacy = uses(Table.Dialect.LEGACY) && !uses(Table.Dialect.STANDARD);
    Table.Dialect absent = isLegacy ? Table.Dialect.STANDARD : Table.Dialect.LEGACY;
    List<Tab> tabs = new ArrayList<>();
    for (Table table : Tables.AS_SHOWN) {
      if (table.dialect() != absent || !entries(table).isEmpty()) {
        boolean isRepeat = tabs.stream().anyMatch(tab -> tab.title().equals(table.title()));
        List<Row> rows = entries(table).stream().map(entry -> row(table, entry)).toList();
        List<Column> columns = new ArrayList<>(table.columns());
        if (rows.stream().allMatch(row -> row.cells().getOrDefault(Column.MORE, "").isEmpty())) {
          columns.remove(table.column(Column.MORE));
        }
        tabs.add(new Tab(table.id(), table.title() + (isRepeat ? " (legacy)" : ""), columns, rows));
      }
    }
    return tabs;
  }

  private boolean uses(Table.Dialect dialect) {
    return Tables.IN_FILE_ORDER.stream()
        .anyMatch(
            table ->
                table.dialect() == dialect && table != Tables.OTHER && !entries(table).isEmpty());
  }

  Row row(Table table, Entry entry) {
    Statement statement = entry.statement();
    boolean isOther = entry.form() == null;
    Map<String, String> cells =
        isOther ? OtherRow.cells(statement, text()) : new RowCells(table, rowText(entry)).read();
    for (String column : table == Tables.CLOCKS ? ClockRule.COLUMNS : List.<String>of()) {
      ClockRule rule = rule(column, cells);
      cells.put(column, rule == null ? "" : rule.value());
    }
    boolean isProgram = isOther && OtherRow.isProgram(statement, text());
    return new Row(file.line(statement.start()), file.line(statement.end()), cells, isProgram);
  }

  /** The rule that counts for the clock of a row; a disabled one only if the clock is too. */
  @Nullable ClockRule rule(String column, Map<String, String> clock) {
    boolean isEnabled = !clock.getOrDefault(Column.ENABLED, "").isEmpty();
    for (ClockRule rule : rules.reversed()) {
      if (rule.column().equals(column)
          && (rule.isEnabled() || !isEnabled)
          && rule.clocks().contains(ClockRule.clockName(clock))) {
        return rule;
      }
    }
    return null;
  }

  List<ClockRule> rules() {
    return rules;
  }

  List<Entry> entries(Table table) {
    return entries.computeIfAbsent(table.id(), _ -> new ArrayList<>());
  }

  RowText rowText(Entry entry) {
    Statement statement = entry.statement();
    Form form = entry.form() != null ? entry.form() : Form.of(statement.name());
    return new RowText(form, text().substring(statement.start(), statement.end()));
  }
}
