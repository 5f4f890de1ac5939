package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import weft.logic.Aig;
import weft.logic.truth.Npn;
import weft.logic.truth.Truth;

/**
 * Small structures for functions, worked out when first asked for. Threads may share one.
 *
 * <p>Functions of four variables are looked up by class in a resource that the test sources'
 * StructureGenerator writes. A line holds a class's representative in hexadecimal and then its
 * structures, smallest first; a structure is its fanins and its output, one character a literal.
 */
public final class StructureLibrary {
  static final String RESOURCE = "structures.txt";
  static final char LITERAL_ZERO = '0';

  private final Int2ObjectOpenHashMap<String> lines = new Int2ObjectOpenHashMap<>();
  private final Map<Long, Structure[]> structures = new ConcurrentHashMap<>();

  /** Structures of a function, the smallest first. */
  Structure[] structures(long truth) {
    // The halves of most truth tables are equal, which Long.hashCode would cancel.
    Long key = truth * 0x9E3779B97F4A7C15L;
    Structure[] found = structures.get(key);
    if (found == null) {
      int support = Truth.support(truth);
      boolean listed = support < 1 << Npn.VARIABLES && Integer.bitCount(support) > 2;
      found = listed ? lookUp(Npn.of(truth)) : new Structure[] {Factoring.of(truth)};
      structures.put(key, found);
    }
    return found;
  }

  private Structure[] lookUp(Npn npn) {
    String[] words = line(npn.representative()).split(" ", 0);
    Structure[] found = new Structure[words.length - 1];
    for (int i = 0; i < found.length; i++) {
      String word = words[i + 1];
      int[] fanins = new int[word.length() - 1];
      for (int j = 0; j < fanins.length; j++) {
        fanins[j] = literal(word.charAt(j), npn);
      }
      int output = literal(word.charAt(fanins.length), npn);
      found[i] = new Structure(fanins, npn.complemented() ? Aig.not(output) : output);
    }
    return found;
  }

  private static int literal(char character, Npn npn) {
    int literal = character - LITERAL_ZERO;
    if (Aig.node(literal) >= Structure.FIRST_GATE) {
      return literal;
    }
    return Structure.variable(0) + (npn.inputs()[Aig.node(literal) - 1] ^ (literal & 1));
  }

  private synchronized String line(int representative) {
    if (lines.isEmpty()) {
      load();
    }
    return lines.get(representative);
  }

  private void load() {
    try (InputStream stream = StructureLibrary.class.getResourceAsStream(RESOURCE)) {
      byte[] bytes = Objects.requireNonNull(stream, RESOURCE).readAllBytes();
      for (String line : new String(bytes, StandardCharsets.US_ASCII).split("\n", 0)) {
        lines.put(Integer.parseInt(line, 0, line.indexOf(' '), 16), line.strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
