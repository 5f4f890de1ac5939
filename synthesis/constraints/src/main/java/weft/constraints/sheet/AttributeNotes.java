package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.attributes.Catalogue;
import weft.attributes.ObjectKind;
import weft.attributes.Row;
import weft.attributes.Values;

/**
 * What the spreadsheet says of an attribute.
 *
 * @param objects the kinds of object that it can stand on, and "global"
 * @param values some that it takes
 */
public record AttributeNotes(
    String name, List<String> objects, List<String> values, String valueType, String description) {
  /** The attributes that have an effect in a constraint file, under their usual names. */
  public static List<AttributeNotes> offered() {
    return Catalogue.rows().stream()
        .filter(row -> !row.isDirective() && !row.isForeign() && row.role() != Row.Role.NOTED)
        .map(AttributeNotes::of)
        .toList();
  }

  static AttributeNotes named(String name) {
    Row row = Catalogue.find(name);
    String description = name.isEmpty() ? "" : "Not known to Weft";
    return row != null ? of(row) : new AttributeNotes(name, List.of(), List.of(), "", description);
  }

  private static AttributeNotes of(Row row) {
    Set<String> objects = new LinkedHashSet<>();
    row.objects().forEach(kind -> objects.addAll(kinds(kind)));
    String effect =
        switch (row.role()) {
          case STEERS -> "Steers synthesis";
          case FORWARDED -> "Handed on to place and route";
          case NOTED -> "Accepted, with no effect";
        };
    return new AttributeNotes(
        row.name(),
        List.copyOf(objects),
        values(row.values()),
        valueType(row.values()),
        row.isDirective() ? "A directive: it belongs in the source" : effect);
  }

  private static List<String> kinds(ObjectKind kind) {
    return switch (kind) {
      case DESIGN -> List.of("global");
      case MODULE -> List.of("module");
      case INSTANCE, MEMORY -> List.of("instance");
      case BLACK_BOX -> List.of("instance", "module");
      case REGISTER -> List.of("register");
      case BOX_PIN -> List.of("pin");
      case PORT, OUTPUT -> List.of("port");
      case NET, OPERATOR -> List.of("net");
      case TYPE, STATEMENT -> List.of();
    };
  }

  private static List<String> values(Values values) {
    if (!(values instanceof Values.Words(List<List<String>> groups))) {
      return List.of(values.example());
    }
    List<String> words = new ArrayList<>();
    groups.forEach(group -> group.forEach(choice -> words.add(choice.split(" ", 2)[0])));
    return words;
  }

  private static String valueType(Values values) {
    return switch (values) {
      case Values.Whole _ -> "integer";
      case Values.Words _ -> values(values).equals(List.of("1", "0")) ? "boolean" : "keyword";
      case Values.Any _, Values.Form _, Values.Counts _ -> "string";
    };
  }
}
