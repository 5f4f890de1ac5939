package weft.analyst.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Circuit;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.model.Place;
import weft.analyst.model.Sheet;
import weft.analyst.model.Sources;
import weft.analyst.model.Target;
import weft.base.Span;
import weft.netlist.NamedSignal;

/** Finds objects by places in the source, and by their names in any text. */
public record Probes(Circuit circuit, Sources sources) {
  private static final Pattern WORD = Pattern.compile("\\\\\\S++|[\\w$][\\w$./\\[\\]:]*+");

  /** What nextpnr adds to the name of a cell that it packs, with a pin after it. */
  private static final Pattern PLACER_ENDING =
      Pattern.compile("(_LC|_DFFLC|_RAM|\\$\\w+)([./]\\w+)?$");

  /** What some lines make, in every instance of their module. */
  public List<Target> madeFrom(Place lines) {
    IdentityHashMap<Sheet, IntList> bySheet = new IdentityHashMap<>();
    List<Target> found = new ArrayList<>();
    for (Level level : circuit.top().andBelow()) {
      bySheet
          .computeIfAbsent(level.sheet(), sheet -> partsFrom(sheet, lines))
          .forEach(part -> found.add(level.item(part)));
      for (NamedSignal name : level.sheet().names().all()) {
        if (startsIn(name.origin().span(), lines) && level.sheet().port(name.origin().name()) < 0) {
          found.add(new Target.NetBits(level, name.origin().name(), name.signal()));
          level
              .sheet()
              .partsNamed(name.origin().name())
              .forEach(part -> found.add(level.item(part)));
        }
      }
      if (level.instance() != null && startsIn(level.sheet().header().span(), lines)) {
        found.add(level.instance());
      }
    }
    return found;
  }

  private IntList partsFrom(Sheet sheet, Place lines) {
    return IntArrayList.toList(
        IntStream.range(0, sheet.parts().size()).filter(part -> isFrom(sheet.part(part), lines)));
  }

  private boolean isFrom(Part part, Place lines) {
    Span span = part.origin().span();
    if (span == null || !span.file().name().equals(lines.file()) || span.line() > lines.endLine()) {
      return false;
    }
    return startsIn(span, lines)
        || (part.inside() != null && lines.line() <= span.endLine())
        || sources
            .assignments(part)
            .intStream()
            .anyMatch(line -> lines.line() <= line && line <= lines.endLine());
  }

  private static boolean startsIn(@Nullable Span span, Place lines) {
    return span != null
        && span.file().name().equals(lines.file())
        && lines.line() <= span.line()
        && span.line() <= lines.endLine();
  }

  /** The objects whose names occur in a text. */
  public List<Target> namedIn(String text) {
    return words(text).flatMap(word -> named(word).stream()).toList();
  }

  /** How many different words of a text are names here. */
  public long countKnown(String text) {
    return words(text).filter(word -> !named(word).isEmpty()).count();
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().replaceAll("^\\\\|[.:]+$", ""))
        .distinct();
  }

  private List<Target> named(String word) {
    List<Target> named = circuit.find(word);
    Matcher ending = PLACER_ENDING.matcher(word);
    return named.isEmpty() && ending.find()
        ? circuit.find(word.substring(0, ending.start()))
        : named;
  }
}
