package weft.vhdl.parse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * The words that cannot be names. Those that VHDL-2002 and 2008 added, such as {@code context},
 * {@code force} and {@code default}, are not among them: the parser knows them by their place, so
 * that one pass reads both VHDL-93 and VHDL-2008.
 */
public enum ReservedWords {
  VHDL_87(""),
  VHDL_93(
      "group impure inertial literal postponed pure reject rol ror shared sla sll sra srl"
          + " unaffected xnor");

  private static final String ALWAYS =
      "abs access after alias all and architecture array assert attribute begin block body buffer"
          + " bus case component configuration constant disconnect downto else elsif end entity"
          + " exit file for function generate generic guarded if in inout is label library linkage"
          + " loop map mod nand new next nor not null of on open or others out package port"
          + " procedure process range record register rem report return select severity signal"
          + " subtype then to transport type units until use variable wait when while with xor ";

  private final String added;

  ReservedWords(String added) {
    this.added = added;
  }

  public Set<String> words() {
    return new HashSet<>(Arrays.asList((ALWAYS + added).split(" ", -1)));
  }
}
