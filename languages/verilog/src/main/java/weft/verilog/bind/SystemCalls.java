package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.syntax.Expr;

/** The system functions. Those that only ask about a type become constants here. */
final class SystemCalls {
  private final Binder binder;
  private final Expr.SystemCall call;
  private final Span span;

  private SystemCalls(Binder binder, Expr.SystemCall call) {
    this.binder = binder;
    this.call = call;
    this.span = call.span();
  }

  static Term bind(Binder binder, Expr.SystemCall call) {
    return new SystemCalls(binder, call).bind();
  }

  private Term bind() {
    return switch (call.name()) {
      case "$signed", "$unsigned" ->
          binder.withSign(span, binder.bind(only()), call.name().equals("$signed"));
      case "$bits" -> Binder.constantInteger(span, bits(only()));
      case "$left", "$right", "$low", "$high", "$size", "$increment" -> dimensionQuery();
      case "$dimensions" -> Binder.constantInteger(span, dimensions(only()).size());
      case "$unpacked_dimensions" ->
          Binder.constantInteger(span, binder.typeOf(only()).unpackedDimensions().size());
      case "$isunbounded" -> flag(Names.resolve(binder, only()) instanceof Symbol.Opaque);
      case "$typename" ->
          new Term.Literal(
              span,
              Type.Special.STRING,
              binder.environment().string(binder.typeOf(only()).describe()),
              Term.Form.TEXT);
      case "$clog2" -> builtin(Types.INTEGER, List.of(asInteger(binder.bind(only()))));
      case "$countones" -> builtin(Types.INT, List.of(bitsOf(only())));
      case "$onehot", "$onehot0", "$isunknown" -> builtin(Types.BIT, List.of(bitsOf(only())));
      case "$countbits" ->
          builtin(Types.INT, arguments(2, Integer.MAX_VALUE).stream().map(this::bitsOf).toList());
      case "$rtoi" -> builtin(Types.INTEGER, reals(1));
      case "$itor" -> binder.convert(asInteger(binder.bind(only())), Type.Special.REAL);
      case "$realtobits" ->
          new Term.Reinterpret(span, Types.vector(Long.SIZE, false), reals(1).getFirst());
      case "$bitstoreal" ->
          new Term.Reinterpret(
              span, Type.Special.REAL, binder.bindAs(only(), Types.twoState(Long.SIZE, false)));
      case "$shortrealtobits" -> builtin(Types.vector(Integer.SIZE, false), reals(1));
      case "$bitstoshortreal" ->
          builtin(Type.Special.REAL, List.of(binder.bindAs(only(), Types.INT)));
      case "$ln",
          "$log10",
          "$exp",
          "$sqrt",
          "$floor",
          "$ceil",
          "$sin",
          "$cos",
          "$tan",
          "$asin",
          "$acos",
          "$atan",
          "$sinh",
          "$cosh",
          "$tanh",
          "$asinh",
          "$acosh",
          "$atanh" ->
          builtin(Type.Special.REAL, reals(1));
      case "$pow", "$atan2", "$hypot" -> builtin(Type.Special.REAL, reals(2));
      case "$sformatf", "$psprintf" ->
          builtin(
              Type.Special.STRING,
              arguments(1, Integer.MAX_VALUE).stream().map(binder::bind).toList());
      case "$cast" -> cast();
      case "$time", "$stime", "$realtime", "$test$plusargs", "$value$plusargs" ->
          simulationOnly(Net.ZERO, "0");
      case "$random", "$urandom", "$urandom_range", "$fopen", "$ferror", "$ftell" ->
          simulationOnly(Net.X, "a don't-care");
      default -> throw binder.environment().unsupported(span, "the system function " + call.name());
    };
  }

  private List<Expr> arguments(int least, int most) {
    if (call.arguments().size() < least || call.arguments().size() > most) {
      String wanted = "takes " + (least == most ? "" : "at least ") + least + " argument(s)";
      throw binder.environment().abandon(SourceProblem.ARGUMENTS, span, call.name(), wanted);
    }
    return call.arguments().stream().map(argument -> Calls.required(binder, argument)).toList();
  }

  private Expr only() {
    return arguments(1, 1).getFirst();
  }

  private Term builtin(Type type, List<Term> arguments) {
    return new Term.Builtin(span, type, call.name(), arguments);
  }

  private List<Term> reals(int count) {
    return arguments(count, count).stream()
        .map(argument -> binder.bindAs(argument, Type.Special.REAL))
        .toList();
  }

  private Term asInteger(Term term) {
    return term.type().isReal()
        ? binder.convert(term, Types.vector(Long.SIZE, true))
        : binder.integral(term);
  }

  private Term bitsOf(Expr argument) {
    Term term = binder.bind(argument);
    return term.type().isUnpacked() ? term : binder.integral(term);
  }

  private int bits(Expr argument) {
    Type type = binder.typeOf(argument);
    return type.isString() && binder.asType(argument) == null
        ? binder.integral(binder.bind(argument)).width()
        : type.width();
  }

  private Term flag(boolean value) {
    return new Term.Literal(span, Types.BIT, Signal.of(Net.of(value)), Term.Form.NUMBER);
  }

  private Term simulationOnly(int net, String description) {
    binder.environment().substituted(span, call.name(), description);
    return new Term.Literal(
        span, Types.INTEGER, Signal.filled(Integer.SIZE, net), Term.Form.NUMBER);
  }

  private Term cast() {
    List<Expr> both = arguments(2, 2);
    return builtin(Types.INT, List.of(binder.bind(both.getFirst()), binder.bind(both.getLast())));
  }

  /** The dimensions of a type, a value or an array of instances, outermost first. */
  private List<Range> dimensions(Expr argument) {
    List<Range> ranges = new ArrayList<>();
    Symbol symbol = Names.resolve(binder, argument);
    while (symbol instanceof Symbol.BlockArray(var elements) && !elements.isEmpty()) {
      ranges.add(Range.of(elements.firstEntry().getKey(), elements.lastEntry().getKey()));
      symbol = elements.firstEntry().getValue().get();
    }
    return ranges.isEmpty() ? binder.typeOf(argument).dimensions() : ranges;
  }

  private Term dimensionQuery() {
    List<Expr> arguments = arguments(1, 2);
    List<Range> ranges = dimensions(arguments.getFirst());
    int number = arguments.size() == 1 ? 1 : binder.bound(arguments.getLast());
    if (number < 1 || number > Math.max(1, ranges.size())) {
      return new Term.Literal(
          span, Types.INTEGER, Signal.filled(Integer.SIZE, Net.X), Term.Form.NUMBER);
    }
    Range range = ranges.isEmpty() ? Range.SCALAR : ranges.get(number - 1);
    int value =
        switch (call.name()) {
          case "$left" -> range.left();
          case "$right" -> range.right();
          case "$low" -> Math.min(range.left(), range.right());
          case "$high" -> Math.max(range.left(), range.right());
          case "$size" -> range.width();
          default -> range.ascending() ? -1 : 1;
        };
    return Binder.constantInteger(span, value);
  }
}
