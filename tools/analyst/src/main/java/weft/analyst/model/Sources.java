package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.canvas.Shape;

/**
 * Finds the line of a part. A register's place is the start of its process, so the line that
 * assigns it is looked up in the file, as long as that still has the lines that synthesis read.
 */
public final class Sources {
  private static final Pattern END_OF_SEARCH =
      Pattern.compile("(?i)\\bend\\s*+(module|process)\\b|^\\s*+always", Pattern.MULTILINE);

  /** What stands on a line before a name that is in a comment, or is compared in VHDL. */
  private static final Pattern NO_ASSIGNMENT =
      Pattern.compile("(?i)//|--|\\b(if|elsif|when|and|or)\\s+$");

  private final IdentityHashMap<SourceFile, String> texts = new IdentityHashMap<>();

  public @Nullable Place placeOf(Part part) {
    Place whole = Place.of(part.origin().span());
    IntList lines = assignments(part);
    return whole == null || lines.isEmpty()
        ? whole
        : new Place(whole.file(), lines.getInt(0), lines.getInt(0));
  }

  /** The lines of its process that assign a register; none for any other part. */
  public synchronized IntList assignments(Part part) {
    Span process = part.origin().span();
    String name = part.origin().name().replaceAll("\\[[^]]*]", "");
    IntList lines = new IntArrayList();
    if (process == null || part.shape() != Shape.REGISTER || name.isEmpty()) {
      return lines;
    }
    String word = Pattern.quote(name.substring(name.lastIndexOf('.') + 1));
    Pattern assignment =
        Pattern.compile(
            "(?<![\\w$(])" + word + "\\s*+(?:[\\[(][^;=\\n]*?[\\])]\\s*+)?(?:<=|:=|=(?!=))",
            Pattern.CASE_INSENSITIVE);
    String text = texts.computeIfAbsent(process.file(), Sources::read);
    if (!text.isEmpty()) {
      Matcher end = END_OF_SEARCH.matcher(text);
      int limit = end.find(process.start() + 1) ? end.start() : text.length();
      Matcher matcher = assignment.matcher(text).region(process.start(), limit);
      while (matcher.find()) {
        String before =
            text.substring(text.lastIndexOf('\n', matcher.start()) + 1, matcher.start());
        if (!NO_ASSIGNMENT.matcher(before).find()) {
          lines.add(process.file().line(matcher.start()));
        }
      }
    }
    return lines;
  }

  private static String read(SourceFile blank) {
    Path path = Path.of(blank.name());
    SourceFile file =
        Files.isRegularFile(path) ? SourceFile.read(path, null, new Diagnostics()) : null;
    return file != null && file.text().length() == blank.text().length() ? file.text() : "";
  }
}
