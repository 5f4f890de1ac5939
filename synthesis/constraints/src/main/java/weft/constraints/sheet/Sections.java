package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.tcl.ScriptEdits;

/** The BEGIN and END markers of a constraint file, between which new rows go. */
final class Sections {
  private Sections() {}

  /** A table's section with some commands in it. */
  static List<String> section(Table table, List<String> commands) {
    List<String> lines = new ArrayList<>(commands);
    lines.addFirst("##### BEGIN " + table.section());
    lines.add("##### END " + table.section());
    return lines;
  }

  /** The text with a new row. In a file with no markers, it follows the table's other rows. */
  static String withRow(Sheet sheet, Table table, String command) {
    String text = sheet.text();
    ScriptEdits edits = new ScriptEdits(text);
    Matcher end = marker("END", table).matcher(text);
    List<Sheet.Entry> rows = sheet.entries(table);
    if (end.find()) {
      edits.insertLines(end.start(), List.of(command));
    } else if (!rows.isEmpty()) {
      edits.insertAfter(rows.getLast().statement(), List.of(command));
    } else {
      int place = placeOfSection(sheet, table);
      List<String> lines = section(table, List.of(command));
      if (!text.isEmpty()) {
        lines.add(place == text.length() ? 0 : lines.size(), "");
      }
      edits.insertLines(place, lines);
    }
    return edits.apply();
  }

  /** Before the first row of a later table, but never before a row that this one may need. */
  private static int placeOfSection(Sheet sheet, Table table) {
    String text = sheet.text();
    int index = Tables.IN_FILE_ORDER.indexOf(table);
    int earliest = 0;
    for (Table earlier : Tables.IN_FILE_ORDER.subList(0, index)) {
      for (Sheet.Entry entry : sheet.entries(earlier)) {
        earliest = Math.max(earliest, entry.statement().end());
      }
    }
    int place = text.length();
    for (Table later :
        Tables.IN_FILE_ORDER.subList(index, Tables.IN_FILE_ORDER.indexOf(Tables.OTHER))) {
      List<Integer> starts = new ArrayList<>();
      marker("BEGIN", later).matcher(text).results().forEach(found -> starts.add(found.start()));
      sheet
          .entries(later)
          .forEach(row -> starts.add(text.lastIndexOf('\n', row.statement().start()) + 1));
      for (int start : starts) {
        place = start >= earliest ? Math.min(place, start) : place;
      }
    }
    return place;
  }

  private static Pattern marker(String word, Table table) {
    String name = Pattern.quote(table.title());
    return Pattern.compile("(?m)^#+[ \t]*" + word + "[ \t]+\"?" + name + "\"?(?!\\S)");
  }
}
