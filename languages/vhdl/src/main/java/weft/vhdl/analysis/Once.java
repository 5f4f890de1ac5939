package weft.vhdl.analysis;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.Identifier;

/** A result that is worked out at most once, even if that fails or asks for itself. */
final class Once<T> {
  private final Session session;
  private final Identifier name;
  private final Supplier<T> work;
  private @Nullable T result;
  private boolean isRunning;
  private boolean hasFailed;

  Once(Session session, Identifier name, Supplier<T> work) {
    this.session = session;
    this.name = name;
    this.work = work;
  }

  T get() {
    if (result != null) {
      return result;
    }
    if (hasFailed) {
      throw new Abandoned();
    }
    if (isRunning) {
      throw session.error(AnalysisProblem.CYCLE, name.span(), name.text());
    }
    isRunning = true;
    try {
      T worked = session.whole(work);
      result = worked;
      return worked;
    } finally {
      isRunning = false;
      hasFailed = result == null;
    }
  }
}
