package weft.tests.random;

import java.util.ArrayList;
import java.util.List;
import weft.tests.random.VhdlType.Kind;
import weft.tests.random.VhdlType.Vector;

/**
 * Random sequential VHDL statements that assign to some targets.
 *
 * @param jumps statements that may leave the present place, without their semicolons
 */
record VhdlStatements(
    List<VhdlName> targets, VhdlExpressions expressions, List<String> jumps, Dice dice) {
  private static final int EXPRESSION_DEPTH = 2;

  String sequence(int depth) {
    return Dice.joined(dice.between(1, 3), "", _ -> Reducible.item(statement(depth), "null;\n"));
  }

  private String statement(int depth) {
    return switch (depth <= 0 ? 9 : dice.below(10)) {
      case 0, 1, 2 -> conditional(depth - 1);
      case 3, 4 -> choice(depth - 1);
      case 5 -> loop(depth - 1);
      default -> !jumps.isEmpty() && dice.oneIn(3) ? jump() : assignment();
    };
  }

  private String assignment() {
    VhdlName target = part(dice.pick(targets));
    String value = expressions.of(target.type(), EXPRESSION_DEPTH);
    if (dice.oneIn(8)) {
      value += " when " + expressions.condition(1) + " else " + expressions.of(target.type(), 1);
    }
    return target.assignment(value);
  }

  /** A target, or a field, element or slice of it at any depth. */
  private VhdlName part(VhdlName name) {
    if (!name.members().isEmpty()) {
      return dice.oneIn(6) ? name : part(expressions.member(name, dice.between(-1, 1)));
    }
    if (name.type() instanceof Vector type && dice.oneIn(3)) {
      return dice.oneIn(2)
          ? expressions.element(name, type, 1)
          : expressions.slice(name, type, dice.between(1, type.width()), 1);
    }
    return name;
  }

  private String jump() {
    return "if " + expressions.condition(1) + " then\n" + dice.pick(jumps) + ";\nend if;\n";
  }

  private String conditional(int depth) {
    String branches =
        Dice.joined(
            dice.oneIn(3) ? 2 : 1,
            "els",
            _ -> "if " + expressions.condition(EXPRESSION_DEPTH) + " then\n" + sequence(depth));
    return branches + (dice.oneIn(2) ? "else\n" + sequence(depth) : "") + "end if;\n";
  }

  private String choice(int depth) {
    VhdlName selector = dice.oneIn(2) ? dice.pick(targets) : expressions.scalarOrVector(-1);
    boolean isReadable = selector.isVariable() || !targets.contains(selector);
    List<String> labels;
    String heading;
    if (isReadable && selector.type() instanceof VhdlType.Enumeration(_, List<String> literals)) {
      labels = literals;
      heading = selector.text();
    } else if (dice.oneIn(2)) {
      labels = List.of("-2", "0 | 5", "1 to 3", "7 downto 6");
      heading = "integer'(" + expressions.of(new VhdlType.Whole(-2, 8), 1) + ")";
    } else {
      labels = List.of("\"00\"", "\"11\"", "\"10\"");
      heading = "pair'(" + expressions.vector(Kind.STD_LOGIC_VECTOR, 2, 1) + ")";
    }
    StringBuilder text = new StringBuilder("case " + heading + " is\n");
    for (String label : labels) {
      if (!dice.oneIn(3)) {
        text.append("when ").append(label).append(" =>\n").append(sequence(depth - 1));
      }
    }
    return text + "when others =>\n" + (dice.oneIn(2) ? "null;\n" : sequence(0)) + "end case;\n";
  }

  private String loop(int depth) {
    String label = dice.name("each");
    int last = dice.between(0, 3);
    VhdlName index = new VhdlName(dice.name("i"), new VhdlType.Whole(0, last), true);
    List<String> more = new ArrayList<>(jumps);
    more.addAll(List.of("next " + label, "exit " + label));
    VhdlExpressions inside = expressions.with(List.of(index, index));
    return "%s : for %s in %s loop\n%send loop;\n"
        .formatted(
            label,
            index.text(),
            dice.oneIn(2) ? "0 to " + last : last + " downto 0",
            new VhdlStatements(targets, inside, more, dice).sequence(depth));
  }
}
