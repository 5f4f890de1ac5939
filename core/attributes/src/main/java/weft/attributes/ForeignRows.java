package weft.attributes;

import static weft.attributes.Row.FLAG;
import static weft.attributes.Values.oneOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.attributes.Meaning.Use;

/** Other vendors' spellings, which are honoured on every family. */
final class ForeignRows {
  /** Set in place of {@code syn_encoding}, to which it adds "safe" whatever the encoding is. */
  static final String SAFE = "$safe";

  private final Map<String, Row> synplify;
  private final List<Row> rows = new ArrayList<>();

  private ForeignRows(Map<String, Row> synplify) {
    this.synplify = synplify;
  }

  /** The rows, given those of the Synplify names by their names in lower case. */
  static List<Row> all(Map<String, Row> synplify) {
    ForeignRows table = new ForeignRows(synplify);
    table.plainSynonyms();
    table.keeping();
    table.memories();
    table.registers();
    table.pads();
    return table.rows;
  }

  private void same(String name, String... spellings) {
    for (String spelling : spellings) {
      rows.add(Objects.requireNonNull(synplify.get(name)).spelt(spelling));
    }
  }

  private void add(String name, String objects, Values values, Meaning meaning) {
    rows.add(Row.of(Row.Role.STEERS, name, objects, values).means(meaning).spelt(name));
  }

  private void plainSynonyms() {
    same("syn_preserve", "preserve", "dont_merge");
    same("syn_noprune", "noprune");
    same("syn_black_box", "black_box", "blackbox");
    same("syn_ramstyle", "ram_style", "ramstyle");
    same("syn_romstyle", "rom_style", "romstyle");
    same("syn_bram_cascade_height", "cascade_height");
    same("syn_dspstyle", "use_dsp", "use_dsp48");
    same("syn_multstyle", "multstyle", "mult_style");
    same("syn_maxfan", "max_fanout", "maxfan");
    same("syn_useioff", "useioff");
    same("syn_direct_enable", "direct_enable");
    same("syn_direct_reset", "direct_reset");
    same("syn_useenables", "extract_enable");
  }

  private void keeping() {
    Values keepValues = oneOf("1 true on yes soft", "0 false off no");
    add("keep", "N R Mem I M", keepValues, use -> forwarding(use, keep(use)));
    add("mark_debug", "N R Mem", FLAG, use -> forwarding(use, keep(use)));
    add("PRESERVE_SIGNAL", "N R", FLAG, ForeignRows::keep);
    add("NOMERGE", "N R", FLAG, ForeignRows::keep);
    add("OPT", "N R", oneOf("keep"), ForeignRows::keepOption);
    add("dont_touch", "N R Mem I M", FLAG, ForeignRows::dontTouch);
    add("equivalent_register_removal", "R M G", FLAG, Meaning.not("syn_preserve"));
    add(
        "keep_hierarchy",
        "M I",
        oneOf("1 true on yes", "0 false off no soft"),
        use -> List.of(Setting.of("syn_hier", use.isOn() ? "hard" : "soft")));
    add(
        "box_type",
        "M I",
        oneOf("black_box user_black_box primitive"),
        _ -> List.of(Setting.of("syn_black_box", true)));
  }

  private static List<Setting> keep(Use use) {
    List<Setting> settings = new ArrayList<>();
    if (use.is(ObjectKind.NET) || use.is(ObjectKind.REGISTER)) {
      settings.add(Setting.of("syn_keep", use.isOn()));
    }
    if (use.is(ObjectKind.REGISTER) && use.isOn()) {
      settings.add(Setting.of("syn_preserve", true));
    }
    if ((use.is(ObjectKind.REGISTER) || use.is(ObjectKind.INSTANCE)) && use.isOn()) {
      settings.add(Setting.of("syn_noprune", true));
    }
    return settings;
  }

  private static List<Setting> keepOption(Use use) {
    List<Setting> settings = keep(use);
    settings.add(Setting.of("OPT", "KEEP"));
    return settings;
  }

  private static List<Setting> dontTouch(Use use) {
    List<Setting> settings = keep(use);
    if (use.is(ObjectKind.MODULE) && use.isOn()) {
      settings.add(Setting.of("syn_hier", "fixed"));
    }
    return forwarding(use, settings);
  }

  /** Place and route must spare what synthesis has spared. */
  private static List<Setting> forwarding(Use use, List<Setting> settings) {
    if (use.isOn()) {
      settings.add(use.forwarded());
    }
    return settings;
  }

  private void memories() {
    String conflicts = "syn_rw_conflict_logic";
    add("no_rw_check", "Mem M G", FLAG, Meaning.not(conflicts));
    add(
        "rw_addr_collision",
        "Mem M G",
        oneOf("1 true on yes", "0 false off no", "auto"),
        use -> use.word().equals("auto") ? List.of() : List.of(Setting.of(conflicts, use.isOn())));
    add(
        "shreg_extract",
        "R Mem M G",
        FLAG,
        use -> use.isOn() ? List.of() : List.of(Setting.of("syn_srlstyle", "registers")));
    add(
        "srl_style",
        "R Mem M G",
        oneOf("register", "srl", "srl_reg reg_srl_reg", "reg_srl", "block"),
        use -> List.of(Setting.of("syn_srlstyle", shiftStyle(use.word()))));
  }

  private static String shiftStyle(String word) {
    return switch (word) {
      case "register" -> "registers";
      case "srl", "reg_srl" -> "noextractff_srl";
      case "block" -> "block_ram";
      default -> "select_srl";
    };
  }

  private void registers() {
    add("ASYNC_REG", "R I", FLAG, ForeignRows::synchroniser);
    Values codes =
        oneOf(
            "onehot one_hot one-hot",
            "sequential binary compact",
            "gray",
            "original user user_encoding",
            "default auto",
            "none");
    add("fsm_encoding", "R Type M G", codes, ForeignRows::encoding);
    add("fsm_extract", "R M G", FLAG, Meaning.as("syn_state_machine"));
    Values recoveries = oneOf("reset_state power_on_state default_state auto_safe_state auto");
    add("fsm_safe_state", "R M G", recoveries, _ -> List.of(Setting.of(SAFE, true)));
    add("syn_safe_case", "R M G", FLAG, Meaning.as(SAFE));
    add("dont_replicate", "R M G", FLAG, Meaning.not("syn_replicate"));
    add(
        "dont_retime",
        "R M G",
        FLAG,
        use -> use.isOn() ? List.of(Setting.of("syn_allow_retiming", false)) : List.of());
  }

  private static List<Setting> synchroniser(Use use) {
    if (!use.isOn()) {
      return List.of();
    }
    return List.of(
        Setting.of("syn_preserve", true),
        Setting.of("syn_replicate", false),
        Setting.of("ASYNC_REG", "TRUE"));
  }

  private static List<Setting> encoding(Use use) {
    return List.of(
        use.word().equals("none")
            ? Setting.of("syn_state_machine", false)
            : Setting.of("syn_encoding", use.word()));
  }

  private void pads() {
    add(
        "IOB",
        "R P I M G",
        oneOf("1 true on yes", "0 false off no", "force", "auto"),
        ForeignRows::padRegister);
    Values buffers = oneOf("bufg bufgp ibufg", "bufh", "bufr", "bufgmux", "none ibuf");
    add("clock_buffer_type", "P N", buffers, SynthesisRows::clockBuffer);
    add("buffer_type", "P N", buffers, SynthesisRows::clockBuffer);
    add(
        "io_buffer_type",
        "P N",
        oneOf("none", "ibuf obuf"),
        use -> List.of(Setting.of("syn_insert_pad", !use.word().equals("none"))));
  }

  /** An instantiated flip-flop is packed by place and route, which reads the property itself. */
  private static List<Setting> padRegister(Use use) {
    if (use.word().equals("auto")) {
      return List.of();
    }
    boolean isCell = use.is(ObjectKind.INSTANCE) && !use.is(ObjectKind.MODULE);
    return isCell
        ? List.of(Setting.of("IOB", use.isOn() ? "TRUE" : "FALSE"))
        : Meaning.as("syn_useioff").of(use);
  }
}
