package weft.verilog.bind;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.elaborate.Abandoned;
import weft.verilog.syntax.Identifier;

/**
 * Something declared, which is worked out on first use. If that fails, later uses fail silently.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Identifier name;
  private final Environment environment;
  private @Nullable Supplier<T> recipe;
  private @Nullable T value;
  private boolean isInProgress;

  public Lazy(Identifier name, Environment environment, Supplier<T> recipe) {
    this.name = name;
    this.environment = environment;
    this.recipe = recipe;
  }

  @Override
  public T get() {
    if (value != null) {
      return value;
    }
    if (isInProgress) {
      throw environment.abandon(SourceProblem.CIRCULAR, name.span(), name);
    }
    Supplier<T> pending = recipe;
    if (pending == null) {
      throw new Abandoned();
    }
    recipe = null;
    isInProgress = true;
    try {
      T result = pending.get();
      value = result;
      return result;
    } finally {
      isInProgress = false;
    }
  }

  /** Gives the value from outside, even while the recipe is running. */
  public void settle(T known) {
    value = known;
  }

  Identifier name() {
    return name;
  }

  /** Whether asking for the value now would go round in a circle. */
  boolean isPending() {
    return isInProgress && value == null;
  }
}
