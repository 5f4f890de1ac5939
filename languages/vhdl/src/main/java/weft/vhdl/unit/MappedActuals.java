package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Names;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/**
 * What the generic and port maps of an instance or block give.
 *
 * @param outer evaluates actuals, in a run in which signals are nets
 */
record MappedActuals(
    Evaluator outer, List<Association> generics, List<Association> ports, boolean mayLackValues)
    implements Formals.Actuals {
  /** An actual for a part of a formal, with the selections that lead from the formal to it. */
  private record Piece(List<Expr> path, int indicesUsed, Layout actual) {
    Piece inner() {
      boolean hasMore =
          path.getFirst() instanceof Expr.Index index && indicesUsed + 1 < index.indices().size();
      return hasMore
          ? new Piece(path, indicesUsed + 1, actual)
          : new Piece(path.subList(1, path.size()), 0, actual);
    }
  }

  @Override
  public @Nullable Datum generic(Evaluator inside, DataObject formal, Layout layout) {
    List<Association> own = PortMap.of(formal, generics);
    if (own.isEmpty()) {
      return null;
    }
    Evaluator constant =
        outer.context().declarative(outer.environment(), outer.host(), own.getFirst().span());
    Layout whole =
        own.getFirst().isWhole() || layout.isConstrained() ? layout : constrained(layout, own);
    return PortMap.assemble(constant, own, whole, whole.initial());
  }

  @Override
  public Layout port(DataObject formal, Layout layout) {
    List<Association> own = PortMap.of(formal, ports);
    if (own.isEmpty()) {
      return layout;
    }
    if (layout instanceof Scalar) {
      // A port that was made for a module of another language is as wide as its actual.
      Association only = own.getFirst();
      return only.converted() == null ? outer.reference(only.actual()).layout() : layout;
    }
    return layout.isConstrained() ? layout : constrained(layout, own);
  }

  private Layout constrained(Layout layout, List<Association> associations) {
    List<Piece> pieces = new ArrayList<>();
    for (Association association : associations) {
      List<Expr> path = new ArrayList<>();
      for (Expr part = association.part();
          !(part instanceof Expr.Reference);
          part = prefixOf(part)) {
        path.addFirst(part);
      }
      Expr actual = association.actual();
      boolean takesBounds =
          path.size() == 1
              && path.getFirst() instanceof Expr.Slice
              && layout instanceof ArrayOf array
              && array.element().isConstrained();
      Layout given;
      if (takesBounds) {
        given = layout;
      } else if (Names.isName(actual)) {
        given = outer.reference(actual).layout();
      } else {
        Layout expected =
            path.isEmpty() && association.converted() == null
                ? layout
                : outer.layout(actual.type());
        given = expected.fitted(outer.value(actual, expected));
      }
      pieces.add(new Piece(path, 0, given));
    }
    return fittedToPieces(layout, pieces);
  }

  private static Expr prefixOf(Expr part) {
    return switch (part) {
      case Expr.Index index -> index.array();
      case Expr.Slice slice -> slice.array();
      default -> ((Expr.Field) part).record();
    };
  }

  private Layout fittedToPieces(Layout layout, List<Piece> pieces) {
    if (layout.isConstrained() || pieces.isEmpty()) {
      return layout;
    }
    if (pieces.getFirst().path().isEmpty()) {
      return layout.fitted(pieces.getFirst().actual());
    }
    if (layout instanceof RecordOf record) {
      List<Layout> fields = new ArrayList<>();
      for (Layout field : record.fields()) {
        List<Piece> own =
            pieces.stream()
                .filter(piece -> ((Expr.Field) piece.path().getFirst()).field() == fields.size())
                .map(Piece::inner)
                .toList();
        fields.add(fittedToPieces(field, own));
      }
      return new RecordOf(record.names(), fields);
    }
    return fittedArray((ArrayOf) layout, pieces);
  }

  private Layout fittedArray(ArrayOf array, List<Piece> pieces) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    boolean ascending = array.index().range().ascending();
    Layout element = array.element();
    List<Piece> elements = new ArrayList<>();
    for (Piece piece : pieces) {
      Bounds covered;
      if (piece.path().getFirst() instanceof Expr.Slice slice) {
        covered = outer.bounds(slice.range());
        ascending = covered.ascending();
        element =
            piece.actual() instanceof ArrayOf actual ? element.fitted(actual.element()) : element;
      } else {
        Expr index = ((Expr.Index) piece.path().getFirst()).indices().get(piece.indicesUsed());
        covered = Bounds.upFrom(outer.whole(index), 1);
        elements.add(piece.inner());
      }
      low = Math.min(low, covered.low());
      high = Math.max(high, covered.high());
    }
    Bounds found = ascending ? new Bounds(low, high, true) : new Bounds(high, low, false);
    return new ArrayOf(
        array.constraint() == null ? found : array.constraint(),
        array.index(),
        fittedToPieces(element, elements));
  }
}
