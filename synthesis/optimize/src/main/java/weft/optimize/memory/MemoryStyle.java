package weft.optimize.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.optimize.PassContext;
import weft.optimize.PassOptions;
import weft.optimize.blocks.Directives;

/**
 * What the user's attributes ask of one memory.
 *
 * @param request the attribute that chose {@code storage}; null for the default
 * @param checksCollisions whether a read of a word that is being written must be exact
 * @param prefersWide use wide blocks with decoded enables rather than deep ones
 */
record MemoryStyle(
    Storage storage, @Nullable Attribute request, boolean checksCollisions, boolean prefersWide) {

  private static final List<String> MODIFIERS =
      List.of("no_rw_check", "rw_check", "area", "power", "no_uram");

  /** Where the bits are to be kept, with every vendor's words for it. */
  enum Storage {
    ANY("auto"),
    BLOCK(
        "block_ram",
        "block_rom",
        "block",
        "blockram",
        "bram",
        "ebr",
        "lsram",
        "m512",
        "m4k",
        "m9k",
        "m10k",
        "m20k",
        "m144k"),
    LARGE("uram", "ultra", "huge", "spram"),
    LUT_RAM("select_ram", "distributed", "mlab"),
    LOGIC("registers", "logic", "select_rom");

    private final String words;

    Storage(String... words) {
      this.words = String.join(" ", words);
    }

    List<String> words() {
      return List.of(words.split(" "));
    }
  }

  /** Reads the attributes that bear on a memory, given the most specific first. */
  static MemoryStyle of(List<Attributes> levels, boolean rom, PassContext context) {
    Storage storage = Storage.ANY;
    Attribute request = null;
    List<String> modifiers = new ArrayList<>();
    for (Attributes level : levels) {
      Attribute style = styleAttribute(level, rom);
      for (String item : style == null ? List.<String>of() : Directives.items(style)) {
        Storage named = storageNamed(item);
        if (named != null && request == null) {
          storage = rom && named == Storage.LUT_RAM ? Storage.LOGIC : named;
          request = style;
        } else if (MODIFIERS.contains(item)) {
          modifiers.add(item);
        } else if (named == null && style != null) {
          Directives.reportUnknown(context.diagnostics(), style, item, knownWords());
        }
      }
      addForeignModifiers(level, modifiers);
    }
    boolean checks = checksCollisions(modifiers, levels, context.options());
    return new MemoryStyle(
        storage, request, checks, modifiers.contains("area") || modifiers.contains("power"));
  }

  private static @Nullable Attribute styleAttribute(Attributes level, boolean rom) {
    Attribute forRom = rom ? level.find("syn_romstyle", "rom_style", "romstyle") : null;
    return forRom != null ? forRom : level.find("syn_ramstyle", "ram_style", "ramstyle");
  }

  private static @Nullable Storage storageNamed(String word) {
    return Arrays.stream(Storage.values())
        .filter(storage -> storage.words().contains(word))
        .findFirst()
        .orElse(null);
  }

  private static List<String> knownWords() {
    List<String> words = new ArrayList<>(MODIFIERS);
    for (Storage storage : Storage.values()) {
      words.addAll(storage.words());
    }
    return words;
  }

  private static void addForeignModifiers(Attributes level, List<String> modifiers) {
    if (level.isOn("no_rw_check")) {
      modifiers.add("no_rw_check");
    }
    Attribute collision = level.find("rw_addr_collision");
    if (collision != null && !collision.keyword().equals("auto")) {
      modifiers.add(collision.isOn() ? "rw_check" : "no_rw_check");
    }
  }

  private static boolean checksCollisions(
      List<String> modifiers, List<Attributes> levels, PassOptions options) {
    for (String modifier : modifiers) {
      if (modifier.endsWith("rw_check")) {
        return modifier.equals("rw_check");
      }
    }
    for (Attributes level : levels) {
      Attribute logic = level.find("syn_rw_conflict_logic");
      if (logic != null) {
        return logic.isOn();
      }
    }
    return options.checkCollisions();
  }

  boolean forcesBlocks() {
    return storage == Storage.BLOCK || storage == Storage.LARGE;
  }

  /** The request as the user wrote it. */
  String written() {
    return request == null ? "" : request.name() + "=" + request.value().asText();
  }
}
