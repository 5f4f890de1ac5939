package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.syntax.Expr;

/** Concatenations, replications and streams. */
final class Aggregates {
  private Aggregates() {}

  static Term concatenation(Binder binder, Expr.Concatenation joined, @Nullable Type expected) {
    if (expected instanceof Type.UnpackedArray array) {
      return arrayConcatenation(binder, joined, array);
    }
    List<Term> parts = new ArrayList<>(joined.parts().size());
    boolean hasString = false;
    for (Expr part : joined.parts()) {
      parts.add(binder.bind(part));
      hasString |= parts.getLast().type().isString();
    }
    if (hasString) {
      parts.replaceAll(part -> binder.convert(part, Type.Special.STRING));
      return new Term.Builtin(joined.span(), Type.Special.STRING, "concatenate", parts);
    }
    parts.replaceAll(binder::integral);
    return join(binder, joined.span(), parts);
  }

  private static Term join(Binder binder, Span span, List<Term> parts) {
    long width = 0;
    for (Term part : parts) {
      width += part.width();
    }
    return new Term.Concatenation(
        span, Types.vector(binder.checkedWidth(width, span), false), parts);
  }

  /** Each part is an element, or an array of elements (IEEE 1800, 10.10). */
  private static Term arrayConcatenation(
      Binder binder, Expr.Concatenation joined, Type.UnpackedArray array) {
    List<Term> parts = new ArrayList<>();
    long count = 0;
    for (Expr expression : joined.parts()) {
      Term part = binder.bind(expression, array.element());
      if (part.type() instanceof Type.UnpackedArray inner
          && inner.element().isEquivalent(array.element())) {
        parts.add(part);
        count += inner.range().width();
      } else {
        parts.add(binder.convert(part, array.element()));
        count++;
      }
    }
    if (count != array.range().width()) {
      throw binder
          .environment()
          .abandon(SourceProblem.PATTERN_COUNT, joined.span(), count, array.range().width());
    }
    return new Term.Concatenation(joined.span(), array, parts);
  }

  static Term replication(Binder binder, Expr.Replication repeated) {
    Span span = repeated.span();
    int count = binder.integer(repeated.count(), 0);
    Term operand = binder.bind(repeated.operand());
    if (operand.type().isString()) {
      String text = binder.environment().text(binder.constant(operand));
      binder.checkedWidth((long) count * text.length() * Byte.SIZE, span);
      return new Term.Literal(
          span, operand.type(), binder.environment().string(text.repeat(count)), Term.Form.TEXT);
    }
    int width = binder.checkedWidth((long) count * binder.integral(operand).width(), span);
    return new Term.Replication(span, Types.vector(width, false), count, operand);
  }

  static Term stream(Binder binder, Expr.Stream stream) {
    int sliceWidth = 1;
    if (stream.sliceSize() != null) {
      Type sliceType = binder.asType(stream.sliceSize());
      sliceWidth = sliceType == null ? binder.integer(stream.sliceSize(), 1) : sliceType.width();
    }
    List<Term> parts = new ArrayList<>();
    for (Expr expression : stream.parts()) {
      Term part = binder.bind(expression);
      parts.add(part.type().isUnpacked() ? part : binder.integral(part));
    }
    Term operand = join(binder, stream.span(), parts);
    return new Term.Stream(
        stream.span(), operand.type(), stream.reverses() ? sliceWidth : 0, operand);
  }
}
