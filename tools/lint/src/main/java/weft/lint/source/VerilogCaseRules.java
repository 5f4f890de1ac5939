package weft.lint.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.Stmt;

/** The rules about the values that the items of one Verilog case statement match. */
final class VerilogCaseRules {
  static final String COVERED = "earlier items match all that this one does";

  private final Stmt.Case statement;
  private final Site site;
  private final Term selector;
  private final List<List<Term.Member>> items = new ArrayList<>();

  /** The type in which the selector and all labels meet. */
  private final Type common;

  /** How many bits of the selector can vary. */
  private final int width;

  VerilogCaseRules(Stmt.Case statement, Site site) {
    this.statement = statement;
    this.site = site;
    selector = site.binder().bind(statement.selector());
    Type type = selector.type();
    for (Stmt.CaseItem item : statement.items()) {
      items.add(site.binder().members(item.labels()));
      for (Term.Member label : items.getLast()) {
        type = label.low() == null ? type : Operators.common(type, label.low().type());
      }
    }
    common = type;
    width =
        Terms.followsContext(selector) || Terms.isConstant(selector)
            ? common.width()
            : selector.width();
  }

  /** Returns the bodies that can run. */
  List<Stmt> check(boolean isCombinational) {
    if (!selector.type().isIntegral() || !common.isIntegral() || width == 0) {
      return statement.children();
    }
    Signal settled = site.terms().bits(selector, common);
    if (settled != null) {
      return settled.isKnown() ? chosenBy(Cube.of(settled.toNumber(false), width)) : List.of();
    }
    Coverage coverage = new Coverage(width);
    boolean mayMatchMore = false;
    for (List<Term.Member> labels : items) {
      mayMatchMore |= labels.isEmpty();
      for (Term.Member label : labels) {
        List<Cube> values = valuesOf(label);
        mayMatchMore |= values == null;
        if (values != null && coverage.add(values)) {
          report(SourceRule.CASE_OVERLAP, spanOf(label), COVERED);
        }
      }
    }
    if (isCombinational
        && !mayMatchMore
        && wanted().stream().anyMatch(cube -> coverage.covers(cube) == Coverage.Answer.NOT_ALL)) {
      report(
          SourceRule.CASE_INCOMPLETE,
          statement.span(),
          "this case has no default, and misses some values");
    }
    return statement.children();
  }

  private void report(SourceRule rule, Span span, String message) {
    site.report(rule, span, Terms.objectOf(selector), message);
  }

  private Span spanOf(Term.Member label) {
    return label.low() == null ? statement.span() : label.low().span();
  }

  private List<Stmt> chosenBy(Cube value) {
    List<Stmt> bodies = new ArrayList<>();
    Stmt fallback = null;
    for (int i = 0; i < items.size(); i++) {
      Stmt body = statement.items().get(i).body();
      List<@Nullable List<Cube>> labels = items.get(i).stream().map(this::valuesOf).toList();
      if (labels.stream()
          .anyMatch(cubes -> cubes != null && cubes.stream().anyMatch(value::meets))) {
        bodies.add(body);
        return bodies;
      }
      if (labels.stream().anyMatch(Objects::isNull)) {
        bodies.add(body);
      }
      fallback = labels.isEmpty() ? body : fallback;
    }
    if (fallback != null) {
      bodies.add(fallback);
    }
    return bodies;
  }

  /** An enumeration only has the values of its members, and constant bits only theirs. */
  private List<Cube> wanted() {
    if (selector.type() instanceof Type.Enumeration enumeration) {
      return enumeration.members().stream()
          .filter(member -> member.value().isKnown())
          .map(member -> Cube.of(member.value().toNumber(false), width))
          .toList();
    }
    Cube possible = Cube.ALL;
    int offset = width;
    for (Term part :
        selector instanceof Term.Concatenation joined ? joined.parts() : List.<Term>of()) {
      offset -= part.width();
      Signal fixed = site.terms().bits(part);
      for (int bit = 0; fixed != null && bit < fixed.width(); bit++) {
        possible = possible.with(offset + bit, fixed.get(bit) == Net.ONE);
      }
    }
    return List.of(possible);
  }

  /** The values of the selector that a label matches; null if it is not constant. */
  private @Nullable List<Cube> valuesOf(Term.Member label) {
    Term low = label.low();
    if (label.isInterval() || low == null) {
      return interval(low, label.high());
    }
    Signal bits = site.terms().bits(low, common);
    if (bits == null) {
      return null;
    }
    Cube cube = Cube.ALL;
    for (int bit = 0; bit < bits.width(); bit++) {
      int net = bits.get(bit);
      if (Net.isUnknown(net) && !isWildcard(net)) {
        return List.of();
      }
      if (Net.isKnown(net) && bit >= width && !fitsExtension(net, bits.get(width - 1))) {
        report(
            SourceRule.CONST_COMPARE,
            low.span(),
            "this item never matches, as the selector has " + width + " bit(s)");
        return List.of();
      }
      cube = Net.isKnown(net) && bit < width ? cube.with(bit, net == Net.ONE) : cube;
    }
    return List.of(cube);
  }

  private boolean fitsExtension(int net, int sign) {
    return common.isSigned() ? net == sign || Net.isUnknown(sign) : net == Net.ZERO;
  }

  private boolean isWildcard(int net) {
    return switch (statement.matching()) {
      case EXACT -> false;
      case IGNORE_Z -> net == Net.Z;
      case IGNORE_XZ, INSIDE -> true;
    };
  }

  private @Nullable List<Cube> interval(@Nullable Term from, @Nullable Term to) {
    ValueRange range = ValueRange.ofBits(width, common.isSigned());
    BigInteger low = from == null ? range.low() : site.terms().number(from);
    BigInteger high = to == null ? range.high() : site.terms().number(to);
    return low == null || high == null
        ? null
        : Cube.between(low.max(range.low()), high.min(range.high()), width);
  }
}
