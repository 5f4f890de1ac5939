package weft.verilog.bind;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;

/** Enumerated types, whose members are names in the scope around them (IEEE 1800, 6.19). */
final class Enumerations {
  private static final int MAX_SERIES = 1 << 16;

  private record Member(Identifier name, @Nullable Expr value) {}

  private Enumerations() {}

  /** Declares the members; using any of them, or the type, works out all their values. */
  static Lazy<Type> declare(Scope scope, DataType.Enumeration written) {
    List<Member> members = members(scope.binder(), written);
    Lazy<Type> type =
        new Lazy<>(
            members.getFirst().name(), scope.environment(), () -> resolve(scope, written, members));
    scope.share(written, type);
    for (Member member : members) {
      scope.declare(
          member.name(),
          () -> {
            type.get();
            return Objects.requireNonNull(scope.own(member.name().text()));
          });
    }
    return type;
  }

  private static List<Member> members(Binder binder, DataType.Enumeration written) {
    List<Member> members = new ArrayList<>();
    for (DataType.Enumerator member : written.members()) {
      if (member.range() == null) {
        members.add(new Member(member.name(), member.value()));
        continue;
      }
      Range series = TypeResolver.range(binder, member.range());
      if (series.width() > MAX_SERIES) {
        throw binder
            .environment()
            .abandon(
                SourceProblem.BAD_INTEGER,
                member.range().span(),
                "at most " + MAX_SERIES + " names");
      }
      for (int position = series.width() - 1; position >= 0; position--) {
        Identifier name =
            new Identifier(member.name().span(), member.name().text() + series.index(position));
        members.add(new Member(name, position == series.width() - 1 ? member.value() : null));
      }
    }
    return members;
  }

  private static Type resolve(Scope scope, DataType.Enumeration written, List<Member> members) {
    Binder binder = scope.binder();
    Type base = written.base() == null ? Types.INT : binder.type(written.base());
    if (!base.isIntegral()) {
      throw bad(binder, written.span(), "the base of an enumeration must be integral");
    }
    List<Type.Enumerator> resolved = new ArrayList<>();
    Set<Signal> taken = new HashSet<>();
    for (Member member : members) {
      Signal value =
          member.value() != null
              ? stated(binder, member.value(), base)
              : successor(binder, member.name(), resolved, base);
      if (!taken.add(value)) {
        throw bad(
            binder,
            member.name().span(),
            "'" + member.name() + "' has the value of an earlier member");
      }
      resolved.add(new Type.Enumerator(member.name().text(), value));
      // Later members may be written in terms of this one, before the type exists.
      scope.settle(member.name().text(), new Symbol.Constant(base, value, false));
    }
    Type type = new Type.Enumeration(written.span(), base, resolved);
    for (Type.Enumerator member : resolved) {
      scope.settle(member.name(), new Symbol.Constant(type, member.value(), false));
    }
    return type;
  }

  private static Signal stated(Binder binder, Expr value, Type base) {
    if (value instanceof Expr.Integral literal) {
      if (!base.isFourState() && !literal.value().isKnown()) {
        throw bad(binder, value.span(), "a two-state enumeration cannot hold x or z");
      }
      if (literal.sized() && literal.value().width() > base.width()) {
        throw bad(binder, value.span(), "this is wider than its enumeration");
      }
    }
    return binder.constant(binder.bindAs(value, base));
  }

  private static Signal successor(
      Binder binder, Identifier name, List<Type.Enumerator> earlier, Type base) {
    if (earlier.isEmpty()) {
      return Signal.filled(base.width(), Net.ZERO);
    }
    Signal last = earlier.getLast().value();
    if (!last.isKnown()) {
      throw bad(
          binder,
          name.span(),
          "'" + name + "' needs a value, as the member before it holds x or z");
    }
    return Signal.constant(base.width(), last.toNumber(false).add(BigInteger.ONE));
  }

  private static RuntimeException bad(Binder binder, Span span, String reason) {
    return binder.environment().abandon(SourceProblem.BAD_TYPE, span, reason);
  }
}
