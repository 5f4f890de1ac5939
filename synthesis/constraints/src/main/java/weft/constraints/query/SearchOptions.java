package weft.constraints.query;

import java.util.List;
import weft.constraints.objects.Search;
import weft.tcl.Call;
import weft.tcl.Option;

/** The options that every command with patterns takes. */
final class SearchOptions {
  static final Option<String> HIERARCHICAL =
      Option.flag("-hierarchical", "Try the pattern from every level").alias("-hier");
  static final Option<String> QUIET =
      Option.flag("-quiet", "Say nothing if nothing matches").alias("-nowarn");
  private static final Option<String> FLAT =
      Option.flag("-flat", "Let wildcards cross levels").alias("-compatibility_mode");
  private static final Option<String> REGEXP =
      Option.flag("-regexp", "Patterns are regular expressions");
  private static final Option<String> EXACT = Option.flag("-exact", "Patterns have no wildcards");
  private static final Option<String> NO_CASE = Option.flag("-nocase", "Ignore letter case");

  static final List<Option<?>> ALL =
      List.of(HIERARCHICAL, FLAT, REGEXP, EXACT, NO_CASE, QUIET, Filter.OPTION);

  private SearchOptions() {}

  static Search of(Call call) {
    Search.Syntax plain = call.has(EXACT) ? Search.Syntax.EXACT : Search.Syntax.WILDCARDS;
    return new Search(
        call.has(REGEXP) ? Search.Syntax.REGULAR_EXPRESSION : plain,
        call.has(HIERARCHICAL),
        call.has(FLAT),
        call.has(NO_CASE));
  }

  /** The patterns in some words. Braces within a regular expression are its own. */
  static List<String> patterns(Call call, List<String> words, Resolver resolver) {
    if (words.isEmpty()) {
      return List.of(call.has(REGEXP) ? ".*" : "*");
    }
    return call.has(REGEXP)
        ? words.stream().flatMap(word -> List.of(word.strip().split("\\s+", -1)).stream()).toList()
        : resolver.split(call, words);
  }
}
