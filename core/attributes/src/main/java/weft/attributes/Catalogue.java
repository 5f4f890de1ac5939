package weft.attributes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;

/** Every attribute that Weft knows. It is built when the first attribute is met. */
public final class Catalogue {
  private static final Map<String, Row> ROWS = build();

  /** A name of another vendor that is this long and this near to a known one is taken as a slip. */
  private static final int SHORTEST_SLIP = 7;

  private static final int MOST_EDITS_IN_SLIP = 1;

  private Catalogue() {}

  private static Map<String, Row> build() {
    Map<String, Row> rows = new LinkedHashMap<>();
    enter(SynthesisRows.all(), rows);
    enter(ForwardedRows.all(), rows);
    enter(ForeignRows.all(rows), rows);
    return Collections.unmodifiableMap(rows);
  }

  private static void enter(List<Row> more, Map<String, Row> rows) {
    for (Row row : more) {
      rows.put(row.name().toLowerCase(Locale.ROOT), row);
    }
  }

  /** The rows. Of names that take a number, such as {@code syn_tpd2}, only the first has one. */
  public static List<Row> rows() {
    return List.copyOf(ROWS.values());
  }

  public static List<String> names() {
    return ROWS.values().stream().map(Row::name).toList();
  }

  /** The row of a name in any case; null if the name is unknown. */
  public static @Nullable Row find(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Row row = ROWS.get(lower);
    if (row != null) {
      return row;
    }
    if (lower.startsWith("syn_t") && lower.matches("syn_t(pd|su|co)\\d+")) {
      return numbered(lower.replaceFirst("\\d+", "1"), lower);
    }
    if (lower.startsWith("init_") && lower.matches("init_\\p{XDigit}{1,2}")) {
      return numbered("init", name.toUpperCase(Locale.ROOT));
    }
    return null;
  }

  private static @Nullable Row numbered(String first, String name) {
    Row row = ROWS.get(first);
    return row == null ? null : row.means(Meaning.as(name));
  }

  /** Whether a name, known or not, is meant for synthesis rather than for a later tool. */
  static boolean isReserved(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith("syn_") || lower.startsWith("xc_");
  }

  /** The known name that an unknown one was probably meant to be, or null. */
  static @Nullable String meantBy(String unknown) {
    if (isReserved(unknown)) {
      return Spelling.nearest(unknown, names());
    }
    String nearest = unknown.length() < SHORTEST_SLIP ? null : Spelling.nearest(unknown, names());
    return nearest != null && Spelling.edits(unknown, nearest) <= MOST_EDITS_IN_SLIP
        ? nearest
        : null;
  }
}
