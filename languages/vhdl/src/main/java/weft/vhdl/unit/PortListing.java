package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Run;
import weft.vhdl.value.Bounds;

/** Tells where the parts of a record or array on the top lie in the vector that it becomes. */
final class PortListing {
  private PortListing() {}

  static void note(Run run, String port, Layout layout) {
    boolean isPlain =
        layout instanceof Scalar || (layout instanceof ArrayOf array && array.isVector());
    if (!isPlain && layout.bits() > 0) {
      List<String> parts = new ArrayList<>();
      list(parts, port, layout, layout.width());
      run.report(UnitProblem.FLATTENED, port, String.join(", ", parts));
    }
  }

  /** Lists an object that lies just below a bit; of an array, the two ends. */
  private static void list(List<String> parts, String name, Layout layout, int above) {
    if (layout.bits() == 0) {
      return;
    }
    if (layout instanceof RecordOf record) {
      int next = above;
      for (int i = 0; i < record.fields().size(); i++) {
        list(parts, name + "." + record.names().get(i), record.fields().get(i), next);
        next -= record.fields().get(i).width();
      }
    } else if (layout instanceof ArrayOf array && !array.isVector()) {
      Bounds bounds = array.bounds();
      int width = array.element().width();
      list(parts, name + "(" + bounds.left() + ")", array.element(), above);
      if (bounds.length() > 1) {
        String last =
            placed(name + "(" + bounds.right() + ")", width, above - array.width() + width);
        parts.add(bounds.length() > 2 ? "and so on until " + last : last);
      }
    } else {
      parts.add(placed(name, layout.width(), above));
    }
  }

  private static String placed(String name, int width, int above) {
    return name + " is [" + (above - 1) + (width == 1 ? "" : ":" + (above - width)) + "]";
  }
}
