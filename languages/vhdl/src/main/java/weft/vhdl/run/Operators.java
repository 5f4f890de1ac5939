package weft.vhdl.run;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Packing;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** The functions and operators that the language predefines (IEEE 1076, 9.2). */
record Operators(Evaluator evaluator, Expr.Call call) {
  Datum apply(Operation operation) {
    return switch (operation) {
      case AND, OR, NAND, NOR, XOR, XNOR -> logical(operation);
      case NOT,
          REDUCE_AND,
          REDUCE_OR,
          REDUCE_NAND,
          REDUCE_NOR,
          REDUCE_XOR,
          REDUCE_XNOR,
          CONDITION -> {
        Datum operand = operand(0);
        yield new BitOperators(run()).unary(operation, operand);
      }
      case EQUAL, NOT_EQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
          relation(operation, operand(0), operand(1));
      case MATCH_EQUAL,
          MATCH_NOT_EQUAL,
          MATCH_LESS,
          MATCH_LESS_EQUAL,
          MATCH_GREATER,
          MATCH_GREATER_EQUAL ->
          matching(operation, operand(0), operand(1));
      case SLL, SRL, SLA, SRA, ROL, ROR -> {
        Datum.Vector value = (Datum.Vector) operand(0);
        Discrete distance = (Discrete) operand(1);
        yield new BitOperators(run()).shifted(operation, value, distance);
      }
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MOD, REM, POWER ->
          arithmetic(operation, operand(0), operand(1));
      case IDENTITY -> operand(0);
      case NEGATE, ABS -> {
        Datum operand = operand(0);
        yield arithmetic(operation, operand, operand);
      }
      case CONCATENATE -> concatenation();
      case MINIMUM, MAXIMUM -> extreme(operation == Operation.MINIMUM, operand(0), operand(1));
      case MINIMUM_ELEMENT, MAXIMUM_ELEMENT ->
          extremeElement(operation == Operation.MINIMUM_ELEMENT);
      case TO_STRING, TO_OSTRING, TO_HSTRING ->
          Datum.Array.of(new Images(evaluator).toText(operation, call));
      case RISING_EDGE, FALLING_EDGE ->
          new PredefinedAttributes(evaluator)
              .edge(call.arguments().getFirst(), operation == Operation.RISING_EDGE);
      case NOW -> new Whole(0);
      case ENDFILE -> Datum.of(((Datum.Handle) operand(0)).file().isAtEnd());
      case DEALLOCATE, FILE_OPEN, FILE_CLOSE, READ, WRITE, FLUSH ->
          throw new IllegalArgumentException("not a function: " + operation);
    };
  }

  private Datum operand(int index) {
    return evaluator.value(call.arguments().get(index));
  }

  private Run run() {
    return evaluator.run().at(call.span());
  }

  private Datum logical(Operation operation) {
    Datum left = operand(0);
    boolean isAnd = operation == Operation.AND || operation == Operation.NAND;
    boolean mayStop =
        operation != Operation.XOR && operation != Operation.XNOR && call.type().isScalar();
    if (mayStop && left.equals(Datum.of(!isAnd))) {
      return Datum.of(operation == Operation.OR || operation == Operation.NAND);
    }
    Datum right = mayStop && !left.isStatic() ? run().inDoubt(() -> operand(1)) : operand(1);
    return new BitOperators(run()).binary(operation, left, right);
  }

  private Datum relation(Operation operation, Datum first, Datum second) {
    show(first, second);
    Comparisons comparisons = new Comparisons(run());
    int net =
        switch (operation) {
          case EQUAL, NOT_EQUAL -> comparisons.equal(first, second);
          case LESS, GREATER_EQUAL -> comparisons.less(first, second);
          default -> comparisons.less(second, first);
        };
    boolean isDirect =
        operation == Operation.EQUAL
            || operation == Operation.LESS
            || operation == Operation.GREATER;
    return new Datum.Bit(isDirect ? net : not(net));
  }

  private int not(int code) {
    if (Logic.isStatic(code)) {
      return Net.isKnown(Logic.net(code)) ? Net.of(Logic.net(code) == Net.ZERO) : code;
    }
    return run().builder().not(code);
  }

  private Datum matching(Operation operation, Datum first, Datum second) {
    if (operation == Operation.MATCH_EQUAL || operation == Operation.MATCH_NOT_EQUAL) {
      int code = new Comparisons(run()).match(first, second);
      return new Datum.Bit(operation == Operation.MATCH_EQUAL ? code : not(code));
    }
    Datum.Bit a = (Datum.Bit) first;
    Datum.Bit b = (Datum.Bit) second;
    if (Logic.isMetavalue(a.code()) || Logic.isMetavalue(b.code())) {
      boolean isUninitialised = a.code() == Logic.UNINITIALISED || b.code() == Logic.UNINITIALISED;
      return new Datum.Bit(isUninitialised ? Logic.UNINITIALISED : Net.X);
    }
    Operation plain =
        switch (operation) {
          case MATCH_LESS -> Operation.LESS;
          case MATCH_LESS_EQUAL -> Operation.LESS_EQUAL;
          case MATCH_GREATER -> Operation.GREATER;
          default -> Operation.GREATER_EQUAL;
        };
    return relation(plain, new Datum.Bit(a.net()), new Datum.Bit(b.net()));
  }

  private void show(Datum first, Datum second) {
    evaluator
        .context()
        .observerOf(evaluator.run())
        .applied(evaluator, call, List.of(first, second));
  }

  private Datum arithmetic(Operation operation, Datum first, Datum second) {
    show(first, second);
    Run run = run();
    if (!(first instanceof Discrete a && second instanceof Discrete b)) {
      double result = Reals.apply(run, operation, first, second);
      return call.type() instanceof Type.FloatingType
          ? new Datum.Real(result)
          : Reals.rounded(run, result);
    }
    Arithmetic arithmetic = new Arithmetic(run.builder());
    try {
      return switch (operation) {
        case ADD -> arithmetic.sum(a, b);
        case SUBTRACT -> arithmetic.difference(a, b);
        case MULTIPLY -> arithmetic.product(a, b);
        case DIVIDE -> arithmetic.quotient(a, b);
        case MOD -> arithmetic.modulus(a, b);
        case REM -> arithmetic.remainder(a, b);
        case NEGATE -> arithmetic.negation(a);
        case ABS -> arithmetic.absolute(a);
        default -> power(arithmetic, a, run.guessed(b));
      };
    } catch (ArithmeticException _) {
      run.violation(RunProblem.ARITHMETIC);
      return Integers.of(Signal.filled(Integer.SIZE, Net.X), true);
    }
  }

  private Discrete power(Arithmetic arithmetic, Discrete base, Discrete exponent) {
    if (exponent instanceof Varying varying && base.equals(new Whole(2))) {
      return arithmetic.powerOfTwo(varying);
    }
    long count = evaluator.whole(exponent, call.arguments().getLast().span());
    if (count < 0) {
      throw new ArithmeticException("a negative exponent");
    }
    return arithmetic.power(base, count);
  }

  private Datum concatenation() {
    ArrayOf layout = (ArrayOf) evaluator.layout(call.type());
    Datum.Indexed left = asArray(0, layout);
    Datum.Indexed right = asArray(1, layout);
    long length = (long) left.length() + right.length();
    Run run = run();
    run.checkLength(length);
    evaluator.context().step(run, (int) length / Long.SIZE);
    if (length == 0) {
      return right;
    }
    Bounds bounds = layout.index().range().withLength((int) length);
    if (left instanceof Datum.Vector high && right instanceof Datum.Vector low) {
      return new Datum.Vector(bounds, Signal.concat(low.codes(), high.codes()));
    }
    List<Datum> elements = new ArrayList<>(((Datum.Array) left).elements());
    List<Datum> added = ((Datum.Array) right).elements();
    if (elements.isEmpty() || layout.element().isConstrained()) {
      elements.addAll(added);
    } else {
      Layout first = layout.element().fitted(elements.getFirst());
      added.forEach(element -> elements.add(Conformance.check(run, first, element)));
    }
    return new Datum.Array(bounds, elements);
  }

  private Datum.Indexed asArray(int index, ArrayOf layout) {
    Expr operand = call.arguments().get(index);
    return operand.type().equals(call.type())
        ? (Datum.Indexed) evaluator.value(operand)
        : layout.filled(Bounds.downToZero(1), evaluator.valueAs(operand, layout.element()));
  }

  private Datum extreme(boolean isMinimum, Datum first, Datum second) {
    Run run = run();
    int isLess = new Comparisons(run).less(first, second);
    Datum ifLess = isMinimum ? first : second;
    Datum otherwise = isMinimum ? second : first;
    if (Net.isConstant(isLess)) {
      return isLess == Net.ONE ? ifLess : otherwise;
    }
    if (ifLess instanceof Discrete a && otherwise instanceof Discrete b) {
      Discrete either = Integers.mux(run.builder(), isLess, a, b);
      long low = isMinimum ? either.low() : Math.max(a.low(), b.low());
      long high = isMinimum ? Math.min(a.high(), b.high()) : either.high();
      return Integers.within(Integers.nets(either), either.low() < 0, low, high);
    }
    Layout layout = evaluator.layout(call.type()).fitted(ifLess);
    Packing packing = run.packing();
    Signal other = packing.pack(layout, Conformance.check(run, layout, otherwise));
    return Packing.unpack(layout, run.builder().mux(isLess, packing.pack(layout, ifLess), other));
  }

  private Datum extremeElement(boolean isMinimum) {
    Datum.Indexed array = (Datum.Indexed) operand(0);
    if (array.length() == 0) {
      Subtype element = ((Type.ArrayType) call.arguments().getFirst().type()).element();
      if (evaluator.layout(element) instanceof Scalar scalar) {
        return scalar.valueAt(isMinimum ? scalar.range().high() : scalar.range().low());
      }
      return new Datum.Real(isMinimum ? Double.MAX_VALUE : -Double.MAX_VALUE);
    }
    Datum result = array.at(0);
    for (int i = 1; i < array.length(); i++) {
      result = extreme(isMinimum, result, array.at(i));
    }
    return result;
  }
}
