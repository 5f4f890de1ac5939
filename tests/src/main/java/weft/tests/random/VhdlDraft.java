package weft.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weft.tests.random.VhdlType.Kind;
import weft.tests.random.VhdlType.Vector;

/**
 * A random VHDL design: processes, subprograms and concurrent statements, each of which reads the
 * inputs and the signals before it. Every signal is also an output, and starts with a known value.
 */
final class VhdlDraft {
  private static final int DEPTH = 2;
  private static final String HELPERS =
      """
      subtype pair is std_logic_vector(1 downto 0);
      function logic_of (holds : boolean) return std_logic is
      begin
      if holds then return '1'; else return '0'; end if;
      end;
      """;

  private final Dice dice;
  private final VhdlDialect dialect;
  private final List<String> ports = new ArrayList<>(List.of("clk, rst : in std_logic"));
  private final StringBuilder declarations = new StringBuilder(HELPERS);
  private final StringBuilder statements = new StringBuilder();

  /** GHDL 2.0 fails on a conditional assignment in a {@code process (all)}. */
  private final List<String> sensitivity = new ArrayList<>();

  private VhdlExpressions expressions;

  private VhdlDraft(Dice dice) {
    this.dice = dice;
    this.dialect = dice.oneIn(3) ? VhdlDialect.SYNOPSYS : VhdlDialect.NUMERIC;
    this.expressions = new VhdlExpressions(Dice.times(3, _ -> input()), dialect, dice);
  }

  /** The text of a design, with the marks of {@link Reducible}. */
  static String of(String top, Dice dice) {
    VhdlDraft draft = new VhdlDraft(dice);
    if (dice.oneIn(2)) {
      draft.assignment(new VhdlType.Whole(0, dice.between(1, 3)));
    }
    for (int fragments = dice.between(1, 3); fragments > 0; fragments--) {
      draft.addAnything();
    }
    return "%1$sentity %2$s is\nport (%3$s);\nend;\narchitecture random of %2$s is\n%4$sbegin\n%5$send;\n"
        .formatted(
            draft.dialect.context(),
            top,
            String.join(";\n", draft.ports),
            draft.declarations,
            draft.statements);
  }

  private void addAnything() {
    switch (dice.below(10)) {
      case 0, 1 -> assignment(type(1));
      case 2, 3, 4 -> combinationalProcess();
      case 5 -> function();
      case 6 -> procedure();
      default -> clockedProcess();
    }
  }

  private VhdlName input() {
    Vector type =
        new Vector(Kind.STD_LOGIC_VECTOR, dice.below(3), dice.between(2, 9), dice.oneIn(5));
    VhdlName input = new VhdlName(dice.name("x"), type, false);
    ports.add(input.text() + " : in " + type.text());
    sensitivity.add(input.text());
    return input;
  }

  private VhdlType type(int depth) {
    return switch (dice.below(depth > 0 ? 13 : 9)) {
      case 0 -> new VhdlType.Logic();
      case 1 -> new VhdlType.Truth();
      case 2, 3 -> {
        int low = dice.oneIn(2) ? 0 : dice.between(-20, 5);
        yield new VhdlType.Whole(low, low + dice.between(1, 40));
      }
      case 4 -> enumeration();
      case 9, 10 -> fields(depth - 1);
      case 11, 12 -> table(depth - 1);
      default ->
          new Vector(
              dice.pick(List.of(Kind.values())),
              dice.oneIn(4) ? dice.below(5) : 0,
              depth > 0 ? dice.width() : dice.between(1, 6),
              dice.oneIn(5));
    };
  }

  private VhdlType enumeration() {
    String name = dice.name("states");
    List<String> literals = Dice.times(dice.between(2, 6), _ -> dice.name("state"));
    declarations.append("type %s is (%s);\n".formatted(name, String.join(", ", literals)));
    return new VhdlType.Enumeration(name, literals);
  }

  private VhdlType fields(int depth) {
    List<VhdlType> fields = Dice.times(dice.between(2, 3), _ -> type(depth));
    String name = dice.name("fields");
    String list =
        Dice.joined(fields.size(), "", i -> "f" + i + " : " + fields.get(i).text() + ";\n");
    declarations.append("type %s is record\n%send record;\n".formatted(name, list));
    return new VhdlType.Fields(name, fields);
  }

  private VhdlType table(int depth) {
    VhdlType element = type(depth);
    String name = dice.name("table");
    int low = dice.oneIn(3) ? dice.between(-2, 3) : 0;
    int high = low + dice.between(1, 4);
    String range = dice.oneIn(3) ? high + " downto " + low : low + " to " + high;
    declarations.append("type %s is array (%s) of %s;\n".formatted(name, range, element.text()));
    return new VhdlType.Table(name, new VhdlType.Whole(low, high), element);
  }

  private String declaration(VhdlName object) {
    return "%s %s : %s := %s;\n"
        .formatted(
            object.isVariable() ? "variable" : "signal",
            object.text(),
            object.type().text(),
            object.type().literal(dice));
  }

  private VhdlName signal(VhdlType type) {
    VhdlName signal = new VhdlName(dice.name("s"), type, false);
    declarations.append(declaration(signal));
    return signal;
  }

  private List<VhdlName> signals() {
    return Dice.times(dice.between(1, 2), _ -> signal(type(DEPTH)));
  }

  private List<VhdlName> variables() {
    return Dice.times(dice.below(3), _ -> new VhdlName(dice.name("v"), type(1), true));
  }

  private String declarationsOf(List<VhdlName> objects) {
    return Dice.joined(objects.size(), "", i -> declaration(objects.get(i)));
  }

  private static List<VhdlName> both(List<VhdlName> first, List<VhdlName> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private String assignAll(List<VhdlName> targets, VhdlExpressions from) {
    return Dice.joined(
        targets.size(), "", i -> targets.get(i).assignment(from.of(targets.get(i).type(), 1)));
  }

  /** Lets later statements read some signals, and shows their bits on outputs. */
  private void publish(List<VhdlName> signals) {
    expressions = expressions.with(signals);
    for (VhdlName signal : signals) {
      sensitivity.add(signal.text());
      List<String> parts = new ArrayList<>(List.of("'1'"));
      int width = addBits(signal, parts);
      String output = dice.name("y");
      ports.add(output + " : out std_logic_vector(" + width + " downto 0)");
      statements.append(output).append(" <= ").append(String.join(" & ", parts)).append(";\n");
    }
  }

  private int addBits(VhdlName name, List<String> parts) {
    return switch (name.type()) {
      case VhdlType.Logic _ -> add(parts, name.text(), 1);
      case VhdlType.Truth _ -> add(parts, "logic_of(" + name.text() + ")", 1);
      case VhdlType.Whole _ -> addInteger(parts, name.text(), 7);
      case VhdlType.Enumeration(String type, _) ->
          addInteger(parts, type + "'pos(" + name.text() + ")", 4);
      case Vector type -> add(parts, "std_logic_vector(" + name.text() + ")", type.width());
      case VhdlType.Fields _, VhdlType.Table _ ->
          name.members().stream().mapToInt(member -> addBits(member, parts)).sum();
    };
  }

  private int addInteger(List<String> parts, String integer, int width) {
    return add(
        parts, "std_logic_vector(" + dialect.fromInteger(Kind.SIGNED, integer, width) + ")", width);
  }

  private static int add(List<String> parts, String text, int width) {
    parts.add(text);
    return width;
  }

  private void assignment(VhdlType type) {
    VhdlName signal = signal(type);
    String first = expressions.of(type, DEPTH + 1);
    statements.append(
        switch (dice.below(4)) {
          case 0 ->
              signal.assignment(
                  first
                      + " when "
                      + expressions.condition(DEPTH)
                      + " else "
                      + expressions.of(type, 1));
          case 1 ->
              "with pair'(%s) select %s <= %s when \"01\" | \"10\", %s when others;\n"
                  .formatted(
                      expressions.vector(Kind.STD_LOGIC_VECTOR, 2, 1),
                      signal.text(),
                      first,
                      expressions.of(type, 1));
          default -> signal.assignment(first);
        });
    publish(List.of(signal));
  }

  /** Everything is assigned first, so nothing is a latch. */
  private void combinationalProcess() {
    List<VhdlName> signals = signals();
    List<VhdlName> variables = variables();
    List<VhdlName> targets = both(signals, variables);
    VhdlExpressions inside = expressions.with(both(variables, variables));
    statements.append(
        "process (%s)\n%sbegin\n%s%s%send process;\n"
            .formatted(
                String.join(", ", sensitivity),
                declarationsOf(variables),
                assignAll(targets, expressions),
                new VhdlStatements(targets, inside, List.of(), dice).sequence(DEPTH),
                new VhdlStatements(signals, inside, List.of(), dice).sequence(0)));
    publish(signals);
  }

  /** The variables keep their values from one edge to the next. */
  private void clockedProcess() {
    List<VhdlName> signals = signals();
    List<VhdlName> variables = variables();
    List<VhdlName> targets = both(signals, variables);
    VhdlExpressions inside = expressions.with(targets);
    String body =
        new VhdlStatements(targets, inside, List.of(), dice).sequence(DEPTH)
            + new VhdlStatements(signals, inside, List.of(), dice).sequence(1);
    StringBuilder reset = new StringBuilder();
    for (VhdlName target : targets) {
      reset.append(dice.oneIn(5) ? "null;\n" : target.assignment(target.type().literal(dice)));
    }
    String edge = dice.pick("rising_edge(clk)", "clk'event and clk = '1'");
    String form =
        dice.pick(
            "process (clk)\n%1$sbegin\nif %2$s then\n%3$send if;\n",
            "process\n%1$sbegin\nwait until %2$s;\nif rst = '1' then\n%4$selse\n%3$send if;\n",
            "process (clk)\n%1$sbegin\nif %2$s then\n%3$sif rst = '1' then\n%4$send if;\nend if;\n",
            "process (clk, rst)\n%1$sbegin\nif rst = '1' then\n%4$selsif %2$s then\n%3$send if;\n",
            "process (rst, clk)\n%1$sbegin\nif %2$s then\n%3$send if;\nif rst = '1' then\n%4$send if;\n");
    statements.append(form.formatted(declarationsOf(variables), edge, body, reset));
    statements.append("end process;\n");
    publish(signals);
  }

  private VhdlName parameter() {
    Vector type = Vector.of(dice.pick(List.of(Kind.values())), dice.between(2, 8));
    return new VhdlName(dice.name("p"), type, true);
  }

  /** A function that may return early, called on signals and now and then on constants. */
  private void function() {
    List<VhdlName> parameters = List.of(parameter(), new VhdlName(dice.name("p"), type(1), true));
    VhdlName result = new VhdlName(dice.name("v"), type(1), true);
    List<VhdlName> locals = both(List.of(result), variables());
    VhdlExpressions inside = new VhdlExpressions(both(parameters, locals), dialect, dice);
    String name = dice.name("f");
    declarations.append(
        "subtype %1$s_result is %2$s;\nfunction %1$s (%3$s) return %1$s_result is\n%4$sbegin\n%5$s%6$sreturn %7$s;\nend;\n"
            .formatted(
                name,
                result.type().text(),
                Dice.joined(
                    2,
                    "; ",
                    i -> parameters.get(i).text() + " : " + parameters.get(i).type().text()),
                declarationsOf(locals),
                assignAll(List.of(result), inside),
                new VhdlStatements(locals, inside, List.of("return " + result.text()), dice)
                    .sequence(DEPTH),
                result.text()));
    List<VhdlName> signals = Dice.times(dice.between(1, 2), _ -> signal(result.type()));
    for (VhdlName signal : signals) {
      boolean isStatic = !signal.equals(signals.getFirst());
      String arguments =
          Dice.joined(
              2,
              ", ",
              i ->
                  isStatic
                      ? parameters.get(i).type().literal(dice)
                      : expressions.of(parameters.get(i).type(), 1));
      statements.append(signal.assignment(name + "(" + arguments + ")"));
    }
    publish(signals);
  }

  /** A procedure that changes a variable of its caller. */
  private void procedure() {
    VhdlName given = parameter();
    VhdlName changed = new VhdlName(dice.name("p"), type(1), true);
    VhdlExpressions inside = new VhdlExpressions(List.of(given, changed), dialect, dice);
    String name = dice.name("update");
    declarations.append(
        "procedure %s (%s : %s; %s : inout %s) is\nbegin\n%send;\n"
            .formatted(
                name,
                given.text(),
                given.type().text(),
                changed.text(),
                changed.type().text(),
                new VhdlStatements(List.of(changed), inside, List.of("return"), dice)
                    .sequence(DEPTH)));
    VhdlName signal = signal(changed.type());
    VhdlName variable = new VhdlName(dice.name("v"), changed.type(), true);
    statements.append(
        "process (%s)\n%sbegin\n%sif %s then\n%s(%s, %s);\nend if;\n%send process;\n"
            .formatted(
                String.join(", ", sensitivity),
                declaration(variable),
                assignAll(List.of(variable), expressions),
                expressions.condition(0),
                name,
                expressions.of(given.type(), 1),
                variable.text(),
                signal.assignment(variable.text())));
    publish(List.of(signal));
  }
}
