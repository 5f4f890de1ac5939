package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.tcl.ScriptText.Statement;

/**
 * A command of its own that is shown as a cell of the clocks that it names: their group, latency or
 * uncertainty.
 */
record ClockRule(String column, Statement statement, RowText row) {
  static final List<String> COLUMNS = List.of("group", "latency", "uncertainty");

  private static final String CLOCKS = "clocks";
  private static final Map<String, Form> FORMS =
      Map.of(
          "group",
          Form.of("set_clock_groups")
              .value("group", "-name")
              .with(CLOCKS, new Binding.Repeated("-group"))
              .flags("derive", "asynchronous"),
          "latency",
          Form.of("set_clock_latency").flags("source").number("latency").operand(CLOCKS),
          "uncertainty",
          Form.of("set_clock_uncertainty").number("uncertainty").operand(CLOCKS));

  /** The rule that a command is; null if it says more than a cell can. */
  static @Nullable ClockRule of(Statement statement, String text) {
    for (String column : COLUMNS) {
      Form form = form(column);
      if (form.command().equals(statement.name())) {
        RowText row = new RowText(form, text.substring(statement.start(), statement.end()));
        CommandWords words = new CommandWords(statement, form);
        boolean isSimple =
            words.fits() && words.others().isEmpty() && !row.get(CLOCKS).contains(";");
        return isSimple && !row.get(column).isEmpty()
            ? new ClockRule(column, statement, row)
            : null;
      }
    }
    return null;
  }

  /** The command for one clock. */
  static String create(String column, String clock, String value, boolean isEnabled) {
    RowText row = RowText.blank(form(column));
    row.set(column, value, kind(column));
    row.set(CLOCKS, "c:" + clock, Column.Kind.OBJECTS);
    if (column.equals("group")) {
      row.set("asynchronous", Column.ON, Column.Kind.FLAG);
      row.set("derive", Column.ON, Column.Kind.FLAG);
    }
    row.setEnabled(isEnabled);
    return row.text();
  }

  /** What constraints call the clock of a row: its name, or else that of its source. */
  static String clockName(Map<String, String> cells) {
    List<String> sources = names(cells.getOrDefault("object", ""));
    String name = cells.getOrDefault("name", "");
    return name.isEmpty() && !sources.isEmpty() ? sources.getFirst() : name;
  }

  String value() {
    return row.get(column);
  }

  boolean isEnabled() {
    return !row.get(Column.ENABLED).isEmpty();
  }

  List<String> clocks() {
    return names(row.get(CLOCKS));
  }

  /** The command with another value. */
  String withValue(String value) {
    row.set(column, value, kind(column));
    return row.text();
  }

  /** The command for other clocks, or none if there are none. */
  List<String> withClocks(List<String> clocks) {
    if (clocks.isEmpty()) {
      return List.of();
    }
    List<String> prefixed = clocks.stream().map(clock -> "c:" + clock).toList();
    row.set(CLOCKS, String.join(" ", prefixed), Column.Kind.OBJECTS);
    return List.of(row.text());
  }

  private static List<String> names(String objects) {
    String plain = objects.replaceAll("\\[get_(?:clocks|ports)\\s(.*)]", "$1");
    List<String> names = new ArrayList<>(List.of(plain.split("[\\s{}\"]+", -1)));
    names.removeIf(String::isEmpty);
    names.replaceAll(name -> name.replaceFirst("^[a-z]:", ""));
    return names;
  }

  private static Form form(String column) {
    return Objects.requireNonNull(FORMS.get(column));
  }

  private static Column.Kind kind(String column) {
    return Tables.CLOCKS.column(column).kind();
  }
}
