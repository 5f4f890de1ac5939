package weft.flow.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.SourceLibrary;

/**
 * A library of primitives as ordinary modules, whose bodies count.
 *
 * <p>A model gives an open pin its default by a test such as {@code E === 1'bz}, which no logic can
 * do. So the tests of the pins that are open are answered in the text.
 */
final class ModelBodies implements SourceLibrary {
  private static final Pattern TEST = Pattern.compile("(\\w+)(?:\\[\\w+])? ([=!])== 1'b([01z])");

  private static final String ONE_CLOCK = "`define WEFT_ONE_CLOCK\n";

  /**
   * What decides the text of the models.
   *
   * @param hasOneClock turns on the parts that make a collision in a RAM give X
   */
  record Variant(Set<String> openPins, boolean hasOneClock) {}

  private final SourceLibrary library;
  private final Variant variant;
  private final Map<String, SourceFile> files = new HashMap<>();

  ModelBodies(SourceLibrary library, Variant variant) {
    this.library = library;
    this.variant = variant;
  }

  /** The pins of a primitive that its model tests, or one beside it that it may be built of. */
  static Set<String> testedPins(SourceLibrary library, String primitive) {
    SourceFile file = library.find(primitive);
    String text = file == null || !file.text().contains("== 1'b") ? "" : file.text();
    Matcher header =
        Pattern.compile("module " + Pattern.quote(primitive) + "\\b[^;]*;").matcher(text);
    List<String> words = header.find() ? List.of(header.group().split("\\W+", -1)) : List.of();
    return TEST.matcher(text)
        .results()
        .map(test -> test.group(1))
        .filter(words::contains)
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Override
  public Set<String> names() {
    return library.names();
  }

  @Override
  public @Nullable SourceFile find(String name) {
    SourceFile file = library.find(name);
    return file == null ? null : files.computeIfAbsent(file.name(), _ -> inVariant(file));
  }

  private SourceFile inVariant(SourceFile file) {
    String text =
        variant.openPins().isEmpty()
            ? file.text()
            : TEST.matcher(file.text()).replaceAll(this::answer);
    return SourceFile.of(file.name(), variant.hasOneClock() ? ONE_CLOCK + text : text);
  }

  private String answer(MatchResult test) {
    if (!variant.openPins().contains(test.group(1))) {
      return test.group();
    }
    return test.group(2).equals("=") == test.group(3).equals("z") ? "1'b1" : "1'b0";
  }

  @Override
  public boolean hasPrimitives(SourceFile file) {
    return false;
  }
}
