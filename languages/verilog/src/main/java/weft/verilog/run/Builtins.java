package weft.verilog.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Term;
import weft.verilog.bind.Texts;
import weft.verilog.bind.Type;

/** The system functions that compute something, and the methods of enumerations. */
final class Builtins {
  private final Evaluator evaluator;
  private final Term.Builtin call;
  private final Term first;

  Builtins(Evaluator evaluator, Term.Builtin call) {
    this.evaluator = evaluator;
    this.call = call;
    this.first = call.arguments().getFirst();
  }

  Signal value() {
    return switch (call.name()) {
      case "$clog2" -> ceilingLog(evaluator.value(first));
      case "$countones" -> count(evaluator.value(first).unknownAsZero());
      case "$countbits" -> countBits(evaluator.value(first));
      case "$onehot", "$onehot0" -> oneHot(evaluator.value(first).unknownAsZero());
      case "$isunknown" -> isUnknown(evaluator.value(first));
      case "$rtoi" -> {
        double value = evaluator.reals.value(first);
        yield Reals.rounded(value < 0 ? Math.ceil(value) : Math.floor(value), call.width());
      }
      case "$shortrealtobits" ->
          Signal.constant(call.width(), Float.floatToIntBits((float) evaluator.reals.value(first)));
      case "$bitstoshortreal" ->
          Texts.realBits(Float.intBitsToFloat(evaluator.constant(first).toNumber(true).intValue()));
      case "$sformatf", "$psprintf" ->
          evaluator.environment.string(Formatting.format(evaluator, call.arguments()));
      case "$cast" -> cast(call.arguments().getLast());
      case "next", "prev" -> neighbour((Type.Enumeration) call.type());
      case "name" -> name((Type.Enumeration) first.type());
      default ->
          call.name().startsWith("$") ? mathematical() : StringMethods.value(evaluator, call);
    };
  }

  private Builder builder() {
    return evaluator.at(call.span());
  }

  private Signal mathematical() {
    double x = evaluator.reals.value(first);
    double y = call.arguments().size() > 1 ? evaluator.reals.value(call.arguments().getLast()) : 0;
    return Texts.realBits(Reals.function(call.name(), x, y));
  }

  private Signal ceilingLog(Signal value) {
    if (Arithmetic.isUnknown(value)) {
      return Signal.filled(call.width(), Net.X);
    }
    if (value.isKnown()) {
      return Signal.constant(
          call.width(),
          value.toNumber(false).max(BigInteger.ONE).subtract(BigInteger.ONE).bitLength());
    }
    Builder builder = builder();
    Signal below = builder.difference(value, Signal.constant(value.width(), 1));
    List<Signal> lengths = new ArrayList<>(List.of(Signal.constant(call.width(), 0)));
    for (int length = value.width(); length > 0; length--) {
      lengths.add(Signal.constant(call.width(), length));
    }
    Signal conditions = Signal.concat(Signal.of(builder.not(builder.any(value))), below.reversed());
    return builder.add(new Cell.Select(conditions, lengths, lengths.getFirst(), false));
  }

  private Signal count(Signal bits) {
    return Arithmetic.countOnes(builder(), bits).resized(call.width(), false);
  }

  private Signal countBits(Signal value) {
    boolean[] counts = new boolean[Net.FIRST_DRIVEN];
    for (Term control : call.arguments().subList(1, call.arguments().size())) {
      counts[evaluator.constant(control).get(0)] = true;
    }
    int ifOne = Net.of(counts[Net.ONE]);
    int ifZero = Net.of(counts[Net.ZERO]);
    Builder builder = builder();
    return count(
        value.map(
            net -> Net.isConstant(net) ? Net.of(counts[net]) : builder.mux(net, ifOne, ifZero)));
  }

  private Signal oneHot(Signal bits) {
    Builder builder = builder();
    Signal found = Arithmetic.anyAndSeveral(builder, bits);
    int isAtMostOne = builder.not(found.get(1));
    return Signal.of(
        call.name().equals("$onehot0") ? isAtMostOne : builder.and(isAtMostOne, found.get(0)));
  }

  private Signal isUnknown(Signal value) {
    if (!value.isConstant()) {
      evaluator.environment.substituted(call.span(), "$isunknown of a signal", "0");
    }
    return Signal.of(Net.of(Arithmetic.isUnknown(value)));
  }

  /** Assigns, unless the target is an enumeration that lacks the value. */
  private Signal cast(Term source) {
    Signal value = evaluator.value(new Term.Convert(call.span(), first.type(), source));
    int isValid =
        first.type() instanceof Type.Enumeration type
            ? builder().any(matches(type, value))
            : Net.ONE;
    Target target = evaluator.places.target(first, true);
    evaluator.state.branch(isValid, () -> target.write(value, false), null);
    return Signal.of(isValid).resized(call.width(), false);
  }

  private Signal matches(Type.Enumeration type, Signal value) {
    Builder builder = builder();
    return Signal.generate(
        type.members().size(), i -> builder.equal(value, type.members().get(i).value()));
  }

  private Signal neighbour(Type.Enumeration type) {
    Signal value = evaluator.value(first);
    int count = type.members().size();
    BigInteger distance =
        call.arguments().size() > 1
            ? evaluator.constant(call.arguments().getLast()).toNumber(false)
            : BigInteger.ONE;
    int steps =
        (call.name().equals("next") ? distance : distance.negate())
            .mod(BigInteger.valueOf(count))
            .intValue();
    List<Signal> neighbours = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      neighbours.add(type.members().get((i + steps) % count).value());
    }
    return builder()
        .add(new Cell.Select(matches(type, value), neighbours, type.defaultValue(), true));
  }

  private Signal name(Type.Enumeration type) {
    Signal value = evaluator.constant(first);
    return evaluator.environment.string(
        type.members().stream()
            .filter(member -> member.value().equals(value))
            .map(Type.Enumerator::name)
            .findFirst()
            .orElse(""));
  }
}
