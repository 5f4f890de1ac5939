package weft.formats;

import java.util.Locale;
import java.util.Set;

/**
 * Spells the names of one VHDL declarative region. A name that is not a basic identifier, or that
 * differs from an earlier one only in case, becomes an extended identifier, which keeps its case.
 */
final class VhdlIdentifiers {
  /** Those of VHDL-2008, then the names that a netlist uses and so must not hide. */
  private static final String RESERVED =
      """
      abs access after alias all and architecture array assert assume assume_guarantee attribute
      begin block body buffer bus case component configuration constant context cover default
      disconnect downto else elsif end entity exit fairness file for force function generate generic
      group guarded if impure in inertial inherit inout is label library linkage literal loop map
      mod nand new next nor not null of on open or others out package parameter port postponed
      procedure process property protected pure range record register reject release rem report
      restrict restrict_guarantee return rol ror select sequence severity shared signal sla sll sra
      srl strong subtype then to transport type unaffected units until use variable vmode vprop
      vunit wait when while with xnor xor
      bit bit_vector character ieee integer real std std_logic std_logic_vector string work
      """;

  private static final Set<String> RESERVED_WORDS = Set.of(RESERVED.strip().split("\\s+"));

  private final Namespace basic = Namespace.ignoringCase();
  private final Namespace extended = Namespace.exact();

  /** Keeps an identifier that is already spelt from being given out. */
  void reserve(String identifier) {
    if (identifier.startsWith("\\")) {
      extended.tryClaim(identifier.substring(1, identifier.length() - 1));
    } else {
      basic.tryClaim(identifier);
    }
  }

  /** An identifier for a name, unlike any before it. */
  String claim(String name) {
    if (isBasic(name) && basic.tryClaim(name)) {
      return name;
    }
    String visible = name.isEmpty() ? "_" : Ascii.visible(name);
    return "\\" + extended.claim(visible.replace("\\", "\\\\")) + "\\";
  }

  private static boolean isBasic(String name) {
    return !name.isEmpty()
        && Ascii.isLetter(name.charAt(0))
        && name.chars().allMatch(Ascii::isWordPart)
        && !name.contains("__")
        && !name.endsWith("_")
        && !RESERVED_WORDS.contains(name.toLowerCase(Locale.ROOT));
  }
}
