package weft.verilog.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Storage;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Evaluation;
import weft.verilog.bind.Host;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Scope;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Term;
import weft.verilog.bind.Texts;
import weft.verilog.bind.Type;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.UnaryOperator;

/** Computes terms, passing the width and sign of the context down to the operands (11.8.2). */
public final class Evaluator implements Evaluation {
  /** An operator on a short vector is one step. */
  private static final int STEPS_PER_ITERATION = 3;

  /** Counting new cells bounds the memory of an endless loop. */
  private static final int STEPS_PER_CELL = 8;

  /** Work outside loops is counted once there is this much of it. */
  private static final int UNCOUNTED_WORK = 1 << 16;

  final Environment environment;
  final ProcessState state;
  final Builder builder;

  /** Null for a constant expression. */
  final @Nullable Host host;

  final Places places = new Places(this);
  final Comparisons comparisons = new Comparisons(this);
  final Reals reals = new Reals(this);
  private int cellsCounted;
  private long work;

  public Evaluator(Environment environment, ProcessState state, @Nullable Host host) {
    this.environment = environment;
    this.state = state;
    this.builder = state.builder();
    this.host = host;
    this.cellsCounted = builder.cellCount();
  }

  /** Counts an iteration or call, and the logic built since the last, against their limits. */
  void step(Span span) {
    environment.step(
        span,
        STEPS_PER_ITERATION + work + (long) STEPS_PER_CELL * (builder.cellCount() - cellsCounted));
    work = 0;
    cellsCounted = builder.cellCount();
    Storage.checkRoom(builder, 0, span, environment.diagnostics());
  }

  /** A binder that takes its constants from this run. */
  public Binder binder(Scope scope) {
    return new Binder(scope, this);
  }

  public ProcessState state() {
    return state;
  }

  public Places places() {
    return places;
  }

  /** The builder, set to make the cells of some source text. */
  public Builder at(Span span) {
    return builder.at(Origin.at(span));
  }

  @Override
  public Signal value(Term term) {
    return switch (term) {
      case Term.Literal literal -> literal.value();
      case Term.Reference _, Term.Select _ -> places.read(term);
      case Term.Unary _, Term.Binary _, Term.Conditional _ ->
          term.type().isReal()
              ? Texts.realBits(reals.value(term))
              : sized(term, term.width(), term.type().isSigned());
      case Term.Concatenation joined -> concatenation(joined.parts());
      case Term.Replication repeated -> value(repeated.operand()).repeated(repeated.count());
      case Term.Stream stream ->
          Arithmetic.reverseSlices(value(stream.operand()), stream.sliceWidth());
      case Term.Convert convert -> convert(convert.operand(), convert.type());
      case Term.Reinterpret same -> value(same.operand());
      case Term.Inside inside -> Signal.of(comparisons.inside(inside));
      case Term.Assignment assignment -> assign(assignment);
      case Term.Call call -> new Invocation(this, call).run();
      case Term.Builtin builtin -> new Builtins(this, builtin).value();
    };
  }

  private Signal concatenation(List<Term> parts) {
    List<Signal> values = new ArrayList<>(parts.size());
    for (Term part : parts) {
      values.add(value(part));
    }
    return Signal.concat(values.reversed());
  }

  /** The value of a term that is not real, in a context at least as wide as it is. */
  Signal sized(Term term, int width, boolean signed) {
    return switch (term) {
      case Term.Literal(_, _, Signal value, Term.Form form) when form == Term.Form.FILL ->
          value.resized(width, true);
      case Term.Unary unary -> unary(unary, width, signed);
      case Term.Binary binary -> binary(binary, width, signed);
      case Term.Conditional conditional -> conditional(conditional, width, signed);
      default -> value(term).resized(width, signed);
    };
  }

  /** The value of a term that must not depend on a signal. */
  Signal constant(Term term) {
    Signal value = value(term);
    if (!value.isConstant()) {
      throw term.type().isReal()
          ? environment.unsupported(term.span(), "a real that is not constant")
          : environment.abandon(SourceProblem.NOT_CONSTANT, term.span());
    }
    return value;
  }

  /** The characters of a string, or of a constant that is used as one. */
  public String text(Term term) {
    Signal value = constant(term);
    return term.type().isString() ? environment.text(value) : Texts.fromBits(value);
  }

  /** Whether a term is not zero. */
  public int truth(Term term) {
    if (term.type().isReal()) {
      return Net.of(reals.value(term) != 0);
    }
    Signal value = value(term);
    return state.assumed(at(term.span()).any(value.isConstant() ? value : value.unknownAsZero()));
  }

  private Signal convert(Term term, Type type) {
    int width = type.width();
    if (type.isReal()) {
      return Texts.realBits(reals.value(term));
    }
    if (type.isString()) {
      return term.type().isString() ? value(term) : environment.string(text(term));
    }
    if (term.type().isUnpacked()) {
      return value(term);
    }
    Signal value;
    if (term instanceof Term.Stream) {
      value = Signal.concat(Signal.filled(width - term.width(), Net.ZERO), value(term));
    } else if (term.type().isReal()) {
      value = Reals.rounded(reals.value(term), width);
    } else if (term.type().isString()) {
      value = Texts.toBits(text(term)).resized(width, false);
    } else {
      value = sized(term, Math.max(width, term.width()), term.type().isSigned()).slice(0, width);
    }
    return type.isFourState() ? value : value.unknownAsZero();
  }

  private Signal unary(Term.Unary term, int width, boolean signed) {
    UnaryOperator operator = term.operator();
    if (operator == UnaryOperator.NOT) {
      int truth = truth(term.operand());
      return Signal.of(at(term.span()).not(truth)).resized(width, false);
    }
    Signal operand =
        operator.keepsWidth() ? sized(term.operand(), width, signed) : value(term.operand());
    return Arithmetic.unary(at(term.span()), operator, operand).resized(width, false);
  }

  private Signal binary(Term.Binary term, int width, boolean signed) {
    work +=
        (term.operator() == BinaryOperator.POWER ? term.right().width() : 1)
            * (1L + width / Long.SIZE);
    if (work > UNCOUNTED_WORK) {
      step(term.span());
    }
    return switch (term.operator().sizing()) {
      case COMPARISON -> Signal.of(comparisons.compare(term)).resized(width, false);
      case LOGICAL -> Signal.of(logical(term)).resized(width, false);
      case BOTH -> {
        Signal left = sized(term.left(), width, signed);
        Signal right = sized(term.right(), width, signed);
        yield Arithmetic.binary(at(term.span()), term.operator(), left, right, signed);
      }
      case LEFT -> {
        Signal left = sized(term.left(), width, signed);
        Signal right = value(term.right());
        yield term.operator() == BinaryOperator.POWER
            ? Power.of(at(term.span()), left, signed, right, term.right().type().isSigned())
            : Arithmetic.binary(at(term.span()), term.operator(), left, right, signed);
      }
    };
  }

  /** The right operand only runs where the left one does not decide. */
  private int logical(Term.Binary term) {
    BinaryOperator operator = term.operator();
    int left = truth(term.left());
    if (operator == BinaryOperator.EQUIVALENT) {
      int right = truth(term.right());
      return at(term.span()).not(builder.xor(left, right));
    }
    int undecided = operator == BinaryOperator.LOGICAL_OR ? at(term.span()).not(left) : left;
    int right = when(undecided, () -> Signal.of(truth(term.right())), 1).only();
    if (!Net.isConstant(left) || !Net.isConstant(right)) {
      // Beside a signal, an unknown operand must not decide a condition.
      left = Net.isUnknown(left) ? Net.ZERO : left;
      right = Net.isUnknown(right) ? Net.ZERO : right;
    }
    at(term.span());
    return switch (operator) {
      case LOGICAL_AND -> builder.and(left, right);
      case LOGICAL_OR -> builder.or(left, right);
      default -> builder.or(builder.not(left), right);
    };
  }

  /** Computes a value, with any side effects under a condition; X if that is never met. */
  private Signal when(int condition, Supplier<Signal> value, int width) {
    if (Net.isConstant(condition)) {
      return condition == Net.ZERO ? Signal.filled(width, Net.X) : value.get();
    }
    Signal[] result = {Signal.filled(width, Net.X)};
    state.branch(condition, () -> result[0] = value.get(), null);
    return result[0];
  }

  private Signal conditional(Term.Conditional term, int width, boolean signed) {
    int condition = truth(term.condition());
    if (Net.isKnown(condition)) {
      return sized(condition == Net.ONE ? term.ifTrue() : term.ifFalse(), width, signed);
    }
    Signal ifTrue = when(condition, () -> sized(term.ifTrue(), width, signed), width);
    Signal ifFalse =
        when(at(term.span()).not(condition), () -> sized(term.ifFalse(), width, signed), width);
    if (Net.isUnknown(condition)) {
      return Signal.generate(
          width, bit -> ifTrue.get(bit) == ifFalse.get(bit) ? ifTrue.get(bit) : Net.X);
    }
    return at(term.span()).mux(condition, ifTrue, ifFalse);
  }

  private Signal assign(Term.Assignment term) {
    BinaryOperator operator = term.operator();
    if (operator == null) {
      Signal value = value(term.value());
      places.target(term.target(), true).write(value, false);
      return value;
    }
    Target target = places.target(term.target(), true);
    Signal old = target.read();
    Term before = new Term.Literal(term.span(), term.type(), old, Term.Form.NUMBER);
    Term result = Operators.apply(term.span(), operator, before, term.value());
    Signal value = convert(result, term.type());
    target.write(value, false);
    return term.givesOld() ? old : value;
  }
}
