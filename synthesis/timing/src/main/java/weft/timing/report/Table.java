package weft.timing.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, which start in the first column of the page. */
public final class Table {
  private static final int GAP = 2;

  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  public Table(String... headings) {
    add(headings);
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    rows.add(cells);
    for (int column = 0; column < cells.size(); column++) {
      if (column == widths.size()) {
        widths.add(0);
      }
      widths.set(column, Math.max(widths.get(column), cells.get(column).length()));
    }
  }

  /** Whether there is nothing below the headings. */
  public boolean isEmpty() {
    return rows.size() == 1;
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    append(out, rows.getFirst());
    int width = widths.stream().mapToInt(column -> column + GAP).sum() - GAP;
    out.repeat('-', width).append('\n');
    rows.subList(1, rows.size()).forEach(row -> append(out, row));
    return out.toString();
  }

  private void append(StringBuilder out, List<String> row) {
    for (int column = 0; column < row.size(); column++) {
      out.append(row.get(column));
      if (column < row.size() - 1) {
        out.repeat(' ', widths.get(column) + GAP - row.get(column).length());
      }
    }
    out.append('\n');
  }
}
