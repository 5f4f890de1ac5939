package weft.lint.script;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.base.Spelling;
import weft.lint.design.Top;
import weft.lint.rule.Findings;
import weft.netlist.Origin;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.ValueType;

/** The commands with which a rule's body walks the netlist and reports. */
final class NetlistCommands {
  private static final Option<String> KIND =
      Option.of(
          "-kind",
          "KIND",
          ValueType.oneOf("ff", "latch", "ram", "logic", "blackbox"),
          "Only cells of this kind");
  private static final Option<String> DIRECTION =
      Option.of(
          "-direction",
          "DIRECTION",
          ValueType.oneOf("in", "out", "inout"),
          "Only ports of this direction");
  private static final ValueType<String> PROPERTY =
      ValueType.oneOf(
          "name",
          "kind",
          "width",
          "file",
          "line",
          "edge",
          "domain",
          "clock",
          "enable",
          "async_reset",
          "sync_reset",
          "direction",
          "unit");

  /** The rule whose body runs, and what it runs on. */
  record Running(TclRules.Definition rule, Top top, Things things, Findings findings) {}

  private @Nullable Running running;

  void start(Running rule) {
    running = rule;
  }

  boolean isRunning() {
    return running != null;
  }

  void defineIn(Interpreter tcl) {
    tcl.define(
        Command.named("nl_cells", "Lists registers, latches, RAMs, logic and black boxes")
            .options(KIND)
            .returns(call -> list(call, things(call).cells(), thing -> thing.kind().word(), KIND)));
    tcl.define(
        Command.named("nl_nets", "Lists the named nets")
            .returns(call -> handles(call, things(call).nets())));
    tcl.define(
        Command.named("nl_ports", "Lists the ports of the top")
            .options(DIRECTION)
            .returns(
                call -> list(call, things(call).ports(), things(call)::directionOf, DIRECTION)));
    tcl.define(
        Command.named("nl_get", "Gives a property of an object")
            .words("OBJECT PROPERTY", 2, 2)
            .returns(this::get));
    tcl.define(
        Command.named(
                "nl_fanin", "Lists the registers, RAMs, black boxes and ports that feed an object")
            .words("OBJECT", 1, 1)
            .returns(call -> handles(call, things(call).fanin(subject(call)))));
    tcl.define(
        Command.named(
                "nl_fanout",
                "Lists the registers, RAMs, black boxes and ports that an object feeds")
            .words("OBJECT", 1, 1)
            .returns(call -> handles(call, things(call).fanout(subject(call)))));
    tcl.define(
        Command.named("lint_param", "Gives a parameter of the rule")
            .words("NAME", 1, 1)
            .returns(this::parameter));
    tcl.define(
        Command.named("lint_report", "Reports a finding at an object")
            .rawWords("OBJECT ?MESSAGE?")
            .does(this::report));
  }

  private Running running(Call call) {
    if (running == null) {
      throw call.error(ScriptProblem.OUTSIDE_RULE, call.name());
    }
    return running;
  }

  private Things things(Call call) {
    return running(call).things();
  }

  private Thing subject(Call call) {
    String handle = call.words().isEmpty() ? "" : call.words().getFirst();
    Thing thing = things(call).find(handle);
    if (thing == null) {
      throw call.errorAt(handle, ScriptProblem.NO_HANDLE, handle);
    }
    return thing;
  }

  private String list(
      Call call, List<Thing> all, Function<Thing, String> property, Option<String> filter) {
    List<String> wanted = call.all(filter);
    return handles(
        call,
        all.stream()
            .filter(thing -> wanted.isEmpty() || wanted.contains(property.apply(thing)))
            .toList());
  }

  private String handles(Call call, List<Thing> list) {
    return list.stream().map(things(call)::handleOf).collect(Collectors.joining(" "));
  }

  private String get(Call call) {
    Things things = things(call);
    Thing thing = subject(call);
    Span span = thing.origin().span();
    RegisterPins pins = new RegisterPins(things.clocking(), thing);
    return switch (call.parse(PROPERTY, call.words().getLast(), "the property")) {
      case "name" -> thing.origin().path();
      case "kind" -> thing.kind().word();
      case "width" -> Integer.toString(thing.width());
      case "file" -> span == null ? "" : span.file().name();
      case "line" -> span == null ? "" : Integer.toString(span.line());
      case "unit" ->
          thing.origin().scope().parent() == null
              ? running(call).top().name()
              : thing.origin().scope().module();
      case "direction" -> things.directionOf(thing);
      case "edge" -> pins.edge();
      case "domain" -> pins.domain();
      case "clock" -> things.handleOfNet(pins.clock());
      case "enable" -> things.handleOfNet(pins.enable());
      case "async_reset" -> things.handleOfNet(pins.asynchronousReset());
      default -> things.handleOfNet(pins.synchronousReset());
    };
  }

  private String parameter(Call call) {
    Running rule = running(call);
    String name = call.words().getFirst();
    Set<String> known = rule.rule().spec().parameters().keySet();
    if (!known.contains(name)) {
      throw call.errorAt(name, ScriptProblem.UNKNOWN_PARAMETER, rule.rule().id(), name)
          .withHelp(Spelling.suggestion(name, known));
    }
    return rule.findings().text(rule.rule(), name);
  }

  private void report(Call call) {
    Running rule = running(call);
    List<String> words = call.words();
    if (words.size() > 2) {
      throw call.errorAt(words.get(2), ScriptProblem.EXTRA_WORDS);
    }
    Origin origin = subject(call).origin();
    Span span =
        origin.span() != null
            ? origin.span()
            : Objects.requireNonNull(rule.top().design().top().header().span());
    String message = words.size() > 1 ? words.getLast() : rule.rule().message();
    rule.findings()
        .add(rule.rule().at(span, origin.name(), message).in(rule.top().path(origin.scope())));
  }
}
