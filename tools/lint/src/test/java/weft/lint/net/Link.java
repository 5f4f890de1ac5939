package weft.lint.net;

import static weft.lint.net.UnitDraft.WIDTH;

import java.util.List;
import java.util.Random;

/** A way to pass data between two clocks, built correctly or with one planted defect. */
final class Link {
  /** A structure with a defect, and the one rule that must report it; empty for a correct one. */
  enum Plan {
    LEVEL(""),
    GRAY_COUNTER(""),
    FIFO(""),
    HANDSHAKE(""),
    RESET(""),
    LEVEL_BARE("cdc-unsync"),
    LEVEL_LOGIC("cdc-logic"),
    LEVEL_TAPPED("cdc-first-stage"),
    LEVEL_TWICE("cdc-duplicate"),
    LEVELS_COMBINED("cdc-reconverge"),
    BINARY_COUNTER("cdc-bus"),
    COUNTER_ENCODED_LATE("cdc-logic"),
    FIFO_BINARY("cdc-bus"),
    FIFO_BARE("cdc-unsync"),
    HANDSHAKE_BARE_REQUEST("cdc-unsync"),
    HANDSHAKE_LOCAL_ENABLE("cdc-unsync"),
    HANDSHAKE_NO_ENABLE("cdc-unsync"),
    RESET_BARE("cdc-reset");

    final String rule;

    Plan(String rule) {
      this.rule = rule;
    }
  }

  static final List<String> SYNCHRONIZERS = List.of("sync_verilog", "sync_vhdl");

  private final UnitDraft unit;
  private final Plan plan;
  private final Random random;

  private Link(UnitDraft unit, Plan plan, Random random) {
    this.unit = unit;
    this.plan = plan;
    this.random = random;
  }

  static UnitDraft draft(String name, Plan plan, Random random) {
    UnitDraft.Reset[] resets = UnitDraft.Reset.values();
    UnitDraft unit =
        new UnitDraft(name, random.nextBoolean(), resets[random.nextInt(resets.length)]);
    Link link = new Link(unit, plan, random);
    String result =
        switch (plan) {
          case LEVEL, LEVEL_BARE, LEVEL_LOGIC, LEVEL_TAPPED, LEVEL_TWICE, LEVELS_COMBINED ->
              "{4{" + link.level() + "}}";
          case GRAY_COUNTER, BINARY_COUNTER, COUNTER_ENCODED_LATE -> link.counter();
          case FIFO, FIFO_BINARY, FIFO_BARE -> link.fifo();
          case HANDSHAKE, HANDSHAKE_BARE_REQUEST, HANDSHAKE_LOCAL_ENABLE, HANDSHAKE_NO_ENABLE ->
              link.handshake();
          case RESET, RESET_BARE -> link.reset();
        };
    unit.assign("q", result);
    return unit;
  }

  /** Passes a signal through two or three stages, written in place or as instances. */
  private String synchronize(String side, String source, int width) {
    String result = source + "_" + side + random.nextInt(1000);
    if (random.nextBoolean()) {
      unit.instances(
          side, SYNCHRONIZERS.get(random.nextInt(SYNCHRONIZERS.size())), result, width, source);
      return result;
    }
    String stage = source;
    for (int left = 2 + random.nextInt(2); left > 0; left--) {
      unit.register(side, result + "_" + left, width, stage);
      stage = result + "_" + left;
    }
    return stage;
  }

  private String level() {
    unit.register("a", "flag", 1, "d[0] ^ d[1]");
    unit.register("a", "other", 1, "d[2]");
    unit.wire("both", 1, "flag & other");
    String seen =
        switch (plan) {
          case LEVEL_BARE -> "flag";
          case LEVEL_LOGIC -> synchronize("b", "both", 1);
          case LEVEL_TWICE -> synchronize("b", "flag", 1) + " & " + synchronize("b", "flag", 1);
          case LEVELS_COMBINED ->
              synchronize("b", "flag", 1) + " & " + synchronize("b", "other", 1);
          case LEVEL_TAPPED -> tapped();
          default -> synchronize("b", "flag", 1);
        };
    unit.register("b", "toggled", 1, "toggled ^ (" + seen + ")");
    return "toggled";
  }

  private String tapped() {
    unit.register("b", "early", 1, "flag");
    unit.register("b", "late", 1, "early");
    return "early ^ late";
  }

  /** A binary counter and the register that is to cross, which is named after it. */
  private String pointer(String side, String name, String enable, boolean isGray) {
    unit.wire(name + "_next", WIDTH, name + " + 1");
    unit.register(side, name, WIDTH, name + "_next", enable);
    String gray = "%1$s_next ^ (%1$s_next >> 1)".formatted(name);
    unit.register(side, name + "_code", WIDTH, isGray ? gray : name + "_next", enable);
    return name + "_code";
  }

  private String counter() {
    String code =
        pointer("a", "count", random.nextBoolean() ? "d[0]" : "", plan == Plan.GRAY_COUNTER);
    unit.wire("encoded", WIDTH, "count ^ (count >> 1)");
    return synchronize("b", plan == Plan.COUNTER_ENCODED_LATE ? "encoded" : code, WIDTH);
  }

  private String fifo() {
    unit.wire("push", 1, "d[0] & room");
    String written = pointer("a", "tail", "push", plan != Plan.FIFO_BINARY);
    String read = pointer("b", "head", "filled", true);
    unit.differs("room", "(~" + written + ")", synchronize("a", read, WIDTH));
    unit.differs(
        "filled", read, plan == Plan.FIFO_BARE ? written : synchronize("b", written, WIDTH));
    unit.memory("tail", "push", "word", "head");
    unit.register("b", "taken", WIDTH, "word", random.nextBoolean() ? "filled" : "");
    return "taken";
  }

  private String handshake() {
    unit.wire("send", 1, "d[3] & ~(request ^ " + synchronize("a", "answer", 1) + ")");
    unit.register("a", "request", 1, "~request", "send");
    unit.register("a", "held", WIDTH, "d", "send");
    String seen = plan == Plan.HANDSHAKE_BARE_REQUEST ? "request" : synchronize("b", "request", 1);
    unit.wire("arrived", 1, seen + " ^ answer");
    unit.register("b", "answer", 1, "~answer", "arrived");
    unit.register("b", "delayed", 1, "arrived");
    unit.register("b", "phase", 1, "~phase");
    String enable =
        switch (plan) {
          case HANDSHAKE_LOCAL_ENABLE -> "phase";
          case HANDSHAKE_NO_ENABLE -> "";
          default -> random.nextBoolean() ? "arrived" : "delayed";
        };
    unit.register("b", "taken", WIDTH, "held", enable);
    return "taken";
  }

  private String reset() {
    unit.register("a", "halt", 1, "d[0]");
    if (plan == Plan.RESET) {
      unit.resetRegister("b", "waking", 1, "1'b1", "halt");
      unit.resetRegister("b", "awake", 1, "waking", "halt");
    }
    unit.wire("asleep", 1, plan == Plan.RESET ? "~awake" : "halt");
    unit.resetRegister("b", "count", WIDTH, "count + 1", "asleep");
    return "count";
  }
}
