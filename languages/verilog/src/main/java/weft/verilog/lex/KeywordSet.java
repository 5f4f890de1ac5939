package weft.verilog.lex;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reserved words of each edition, oldest first. An edition has those of all before it. */
public enum KeywordSet {
  V1995(
      "1364-1995",
      """
      always and assign begin buf bufif0 bufif1 case casex casez cmos deassign default defparam \
      disable edge else end endcase endfunction endmodule endprimitive endspecify endtable \
      endtask event for force forever fork function highz0 highz1 if ifnone initial inout input \
      integer join large macromodule medium module nand negedge nmos nor not notif0 notif1 or \
      output parameter pmos posedge primitive pull0 pull1 pulldown pullup rcmos real realtime reg \
      release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared small specify specparam strong0 \
      strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior \
      trireg vectored wait wand weak0 weak1 while wire wor xnor xor\
      """),
  V2001_NO_CONFIG(
      "1364-2001-noconfig",
      """
      automatic endgenerate generate genvar localparam noshowcancelled pulsestyle_ondetect \
      pulsestyle_onevent showcancelled signed unsigned\
      """),
  /** The other words of configurations are left free for names; the parser knows their places. */
  V2001("1364-2001", "config endconfig"),
  V2005("1364-2005", "uwire"),
  SV2005(
      "1800-2005",
      """
      alias always_comb always_ff always_latch assert assume before bind bins binsof bit break \
      byte chandle class clocking const constraint context continue cover covergroup coverpoint \
      cross dist do endclass endclocking endgroup endinterface endpackage endprogram endproperty \
      endsequence enum expect export extends extern final first_match foreach forkjoin iff \
      ignore_bins illegal_bins import inside int interface intersect join_any join_none local \
      logic longint matches modport new null package packed priority program property protected \
      pure rand randc randcase randsequence ref return sequence shortint shortreal solve static \
      string struct super tagged this throughout timeprecision timeunit type typedef union unique \
      var virtual void wait_order wildcard with within\
      """),
  SV2009(
      "1800-2009",
      """
      accept_on checker endchecker eventually global implies let nexttime reject_on restrict \
      s_always s_eventually s_nexttime s_until s_until_with strong sync_accept_on sync_reject_on \
      unique0 until until_with untyped weak\
      """),
  SV2012("1800-2012", "implements interconnect nettype soft"),
  SV2017("1800-2017", "");

  private static final Map<String, KeywordSet> FIRST_EDITION = firstEditions();

  private final String version;
  private final String words;

  KeywordSet(String version, String words) {
    this.version = version;
    this.words = words;
  }

  private static Map<String, KeywordSet> firstEditions() {
    Map<String, KeywordSet> editions = new HashMap<>();
    for (KeywordSet edition : values()) {
      for (String word : edition.words.split(" ", -1)) {
        editions.put(word, edition);
      }
    }
    return editions;
  }

  /** The set that {@code `begin_keywords} calls by a version, or null. */
  static @Nullable KeywordSet named(String version) {
    for (KeywordSet edition : values()) {
      if (edition.version.equals(version)) {
        return edition;
      }
    }
    return null;
  }

  /** Whether any edition reserves the word. */
  public static boolean isKeyword(String word) {
    return FIRST_EDITION.containsKey(word);
  }

  /** Whether this edition reserves the word. */
  public boolean reserves(String word) {
    return isKeyword(word) && FIRST_EDITION.getOrDefault(word, this).compareTo(this) <= 0;
  }

  public boolean isSystemVerilog() {
    return compareTo(SV2005) >= 0;
  }

  /** The token as this edition sees it: a keyword of a later one is a plain name. */
  public Token restrict(Token token) {
    if (this == SV2017 || token.kind() != Token.Kind.KEYWORD) {
      return token;
    }
    boolean isLater = FIRST_EDITION.getOrDefault(token.text(), this).compareTo(this) > 0;
    return isLater ? token.as(Token.Kind.IDENTIFIER, token.text()) : token;
  }
}
