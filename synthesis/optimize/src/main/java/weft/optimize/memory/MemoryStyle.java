package weft.optimize.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.optimize.PassOptions;

/**
 * What the user's attributes ask of one memory.
 *
 * @param request the attribute that chose {@code storage}; null for the default
 * @param checksCollisions whether a read of a word that is being written must be exact
 * @param prefersWide use wide blocks with decoded enables rather than deep ones
 * @param cascade the attribute that gives the height of cascades; null for the family's default
 */
record MemoryStyle(
    Storage storage,
    @Nullable Attribute request,
    boolean checksCollisions,
    boolean prefersWide,
    boolean allowsLarge,
    @Nullable Attribute cascade) {

  /** Where the bits are to be kept. */
  enum Storage {
    ANY,
    BLOCK,
    LARGE,
    LUT_RAM,
    LOGIC
  }

  /** Reads the attributes that bear on a memory of so many bits, given the most specific first. */
  static MemoryStyle of(List<Attributes> levels, boolean rom, long bits, PassOptions options) {
    Storage storage = Storage.ANY;
    Attribute request = null;
    List<String> words = new ArrayList<>();
    for (Attributes level : levels) {
      Attribute style =
          rom ? level.find("syn_romstyle", "syn_ramstyle") : level.find("syn_ramstyle");
      for (String word : style == null ? List.<String>of() : style.items()) {
        Storage named = storageNamed(word, rom);
        if (named != null
            && request == null
            && !(named == Storage.LARGE && words.contains("no_uram"))) {
          storage = named;
          request = style;
        }
        words.add(word);
      }
    }
    Attribute least = nearest(levels, "syn_max_memsize_reg");
    if (storage == Storage.ANY && !rom && least != null && bits < least.number()) {
      storage = Storage.LOGIC;
      request = least;
    }
    return new MemoryStyle(
        storage,
        request,
        checksCollisions(words, levels, options),
        words.contains("area") || words.contains("power"),
        storage == Storage.LARGE || !words.contains("no_uram"),
        nearest(levels, "syn_bram_cascade_height"));
  }

  private static @Nullable Storage storageNamed(String word, boolean rom) {
    return switch (word) {
      case "auto" -> Storage.ANY;
      case "block_ram", "block_rom" -> Storage.BLOCK;
      case "uram" -> Storage.LARGE;
      case "select_ram" -> rom ? Storage.LOGIC : Storage.LUT_RAM;
      case "registers", "logic", "select_rom" -> Storage.LOGIC;
      default -> null;
    };
  }

  private static @Nullable Attribute nearest(List<Attributes> levels, String name) {
    return levels.stream()
        .map(level -> level.find(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean checksCollisions(
      List<String> words, List<Attributes> levels, PassOptions options) {
    for (String word : words) {
      if (word.endsWith("rw_check")) {
        return word.equals("rw_check");
      }
    }
    Attribute logic = nearest(levels, "syn_rw_conflict_logic");
    return logic == null ? options.checkCollisions() : logic.isOn();
  }

  boolean forcesBlocks() {
    return storage == Storage.BLOCK || storage == Storage.LARGE;
  }

  /** The most blocks in one cascade; 0 if it is not stated. */
  int cascadeHeight() {
    return cascade == null ? 0 : cascade.number();
  }

  /** The request as the user wrote it. */
  String written() {
    return request == null ? "" : request.name() + "=" + request.value().asText();
  }
}
