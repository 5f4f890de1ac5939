package weft.lint.source;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.elaborate.Abandoned;
import weft.lint.outline.Outlines;
import weft.lint.outline.Symbol.Kind;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.bind.Types;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.UnaryOperator;

/** Asks the elaborator about bound Verilog expressions in one scope. */
record Terms(Binder binder, Outlines outlines) {
  static List<Term> children(Term term) {
    return switch (term) {
      case Term.Literal _, Term.Reference _ -> List.of();
      case Term.Select select -> present(select.index(), select.base());
      case Term.Unary unary -> List.of(unary.operand());
      case Term.Binary binary -> List.of(binary.left(), binary.right());
      case Term.Conditional(_, _, var condition, var ifTrue, var ifFalse) ->
          List.of(condition, ifTrue, ifFalse);
      case Term.Concatenation joined -> joined.parts();
      case Term.Replication repeated -> List.of(repeated.operand());
      case Term.Stream stream -> List.of(stream.operand());
      case Term.Convert converted -> List.of(converted.operand());
      case Term.Reinterpret same -> List.of(same.operand());
      case Term.Inside inside -> List.of(inside.value());
      case Term.Assignment assignment -> List.of(assignment.target(), assignment.value());
      case Term.Call call -> call.arguments().stream().filter(Objects::nonNull).toList();
      case Term.Builtin builtin -> builtin.arguments();
    };
  }

  private static List<Term> present(@Nullable Term optional, Term always) {
    return optional == null ? List.of(always) : List.of(always, optional);
  }

  /** The first variable in a term, which stands for it in a waiver; empty if it has none. */
  static String objectOf(Term term) {
    if (term instanceof Term.Reference reference) {
      return reference.variable().name();
    }
    for (Term child : children(term)) {
      String name = objectOf(child);
      if (!name.isEmpty()) {
        return name;
      }
    }
    return "";
  }

  /** Chains of operators grow to the left, so looking from the right soon finds a variable. */
  static boolean isConstant(Term term) {
    if (term instanceof Term.Reference) {
      return false;
    }
    for (Term child : children(term).reversed()) {
      if (!isConstant(child)) {
        return false;
      }
    }
    return true;
  }

  /** The bits of an integral term; null if it is not constant. */
  @Nullable Signal bits(Term term) {
    if (!term.type().isIntegral() || term.width() == 0 || !isConstant(term)) {
      return null;
    }
    try {
      return binder.constant(term);
    } catch (Abandoned _) {
      // A function that it calls reads signals.
      return null;
    }
  }

  /** The bits of a constant as an operand in a wider context takes them. */
  @Nullable Signal bits(Term term, Type context) {
    if (!term.type().isIntegral()) {
      return null;
    }
    boolean losesSign =
        term.type().isSigned() && !context.isSigned() && term instanceof Term.Literal;
    return bits(
        binder.convert(
            losesSign
                ? new Term.Reinterpret(term.span(), Types.vector(term.width(), false), term)
                : term,
            context));
  }

  /** The value of a term; null if it is not constant, or holds x or z. */
  @Nullable BigInteger number(Term term) {
    Signal bits = bits(term);
    return bits == null || !bits.isKnown() ? null : bits.toNumber(term.type().isSigned());
  }

  Truth truth(Term term) {
    if (term instanceof Term.Unary unary && unary.operator() == UnaryOperator.NOT) {
      return truth(unary.operand()).negated();
    }
    if (term instanceof Term.Binary binary && decidingValue(binary) != Truth.OPEN) {
      Truth deciding = decidingValue(binary);
      Truth right = truth(binary.right());
      Truth left = right == deciding ? deciding : truth(binary.left());
      return (left == deciding || left == right) ? left : Truth.OPEN;
    }
    BigInteger value = number(term);
    if (value == null) {
      return Truth.OPEN;
    }
    return value.signum() == 0 ? Truth.FALSE : Truth.TRUE;
  }

  /** The value of one operand that makes the other one idle; open if the operator has none. */
  private static Truth decidingValue(Term.Binary term) {
    return switch (term.operator()) {
      case LOGICAL_AND -> Truth.FALSE;
      case LOGICAL_OR -> Truth.TRUE;
      case AND -> term.width() == 1 ? Truth.FALSE : Truth.OPEN;
      case OR -> term.width() == 1 ? Truth.TRUE : Truth.OPEN;
      default -> Truth.OPEN;
    };
  }

  /** The operands that a constant beside them does not switch off. */
  List<Term> liveOperands(Term.Binary term) {
    Truth deciding = decidingValue(term);
    if (deciding != Truth.OPEN && truth(term.right()) == deciding) {
      return List.of(term.right());
    }
    // Asking only a constant keeps a long chain of operators from being searched at each link.
    if (deciding != Truth.OPEN && isConstant(term.left()) && truth(term.left()) == deciding) {
      return List.of(term.left());
    }
    return List.of(term.left(), term.right());
  }

  /** The values that a conditional operator can choose. */
  List<Term> liveArms(Term.Conditional choice) {
    return switch (truth(choice.condition())) {
      case TRUE -> List.of(choice.ifTrue());
      case FALSE -> List.of(choice.ifFalse());
      case OPEN -> List.of(choice.ifTrue(), choice.ifFalse());
    };
  }

  /** Whether a constant is written with numbers alone. */
  static boolean isLiteral(Term term) {
    if (term instanceof Term.Literal(var span, _, _, _)) {
      char first = span.file().text().charAt(span.start());
      return Character.isDigit(first) || first == '\'';
    }
    return children(term).stream().allMatch(Terms::isLiteral);
  }

  /** Whether a constant depends on a genvar or the counter of a loop. */
  boolean counts(Term term) {
    if (term instanceof Term.Literal) {
      var symbol = outlines.symbolAt(term.span());
      return symbol != null && symbol.kind() != Kind.PARAMETER && symbol.kind() != Kind.LITERAL;
    }
    return children(term).stream().anyMatch(this::counts);
  }

  /**
   * Whether a condition compares the counter of a loop, which may keep some rounds from running.
   */
  boolean comparesCounter(Term term) {
    boolean isComparison =
        term instanceof Term.Binary binary
            && binary.operator().sizing() == BinaryOperator.Sizing.COMPARISON;
    return children(term).stream()
        .anyMatch(
            child ->
                (isComparison && isConstant(child) && counts(child)) || comparesCounter(child));
  }

  /** Whether a term takes its width from the expression around it. */
  static boolean followsContext(Term term) {
    return switch (term) {
      case Term.Unary unary -> unary.operator().keepsWidth();
      case Term.Binary(_, _, var operator, _, _) ->
          operator.sizing() == BinaryOperator.Sizing.BOTH
              || operator.sizing() == BinaryOperator.Sizing.LEFT;
      case Term.Conditional _ -> true;
      default -> false;
    };
  }

  /** The values that a term can have as an operand in a context. */
  static ValueRange rangeOf(Term term, Type context) {
    return ValueRange.ofBits(
        followsContext(term) ? context.width() : term.width(), context.isSigned());
  }
}
