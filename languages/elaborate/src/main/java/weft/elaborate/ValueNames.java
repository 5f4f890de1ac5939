package weft.elaborate;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;
import weft.netlist.Signal;

/**
 * The places where the source uses a named constant. A netlist has only the values; this gives the
 * names back to whoever knows a place, as for the states of a machine.
 */
public final class ValueNames {
  /** A constant, whose bits are all 0 or 1. */
  public record Named(String name, Signal value) {}

  private final IdentityHashMap<SourceFile, Int2ObjectMap<Supplier<List<Named>>>> uses =
      new IdentityHashMap<>();

  /** Notes a use of a parameter or constant, whose name is the last word there. */
  public void noteConstant(Span use, Signal value) {
    if (value.width() > 1 && value.isKnown()) {
      noteFamily(
          use, () -> List.of(new Named(use.text().replaceFirst("(?s).*[:.]\\s*", ""), value)));
    }
  }

  /**
   * Notes a use of a member of an enumeration. The members are listed only if they are asked for.
   */
  public synchronized void noteFamily(Span use, Supplier<List<Named>> members) {
    uses.computeIfAbsent(use.file(), _ -> new Int2ObjectOpenHashMap<>())
        .putIfAbsent(use.start(), members);
  }

  /** For each use in a stretch of source, in order, the constant or its whole enumeration. */
  public synchronized List<List<Named>> within(@Nullable Span span) {
    List<List<Named>> found = new ArrayList<>();
    Int2ObjectMap<Supplier<List<Named>>> ofFile = span == null ? null : uses.get(span.file());
    if (span != null && ofFile != null) {
      for (int offset = span.start(); offset < span.end(); offset++) {
        if (ofFile.containsKey(offset)) {
          found.add(ofFile.get(offset).get());
        }
      }
    }
    return found;
  }
}
