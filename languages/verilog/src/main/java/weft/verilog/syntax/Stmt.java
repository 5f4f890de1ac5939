package weft.verilog.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A procedural statement. */
public sealed interface Stmt {
  Span span();

  /** The keyword before {@code if} or {@code case}. */
  enum Qualifier {
    NONE,
    UNIQUE,
    UNIQUE0,
    PRIORITY
  }

  /** How a case statement compares. */
  enum Matching {
    EXACT,
    IGNORE_Z,
    IGNORE_XZ,
    INSIDE
  }

  /** What an event waits for. */
  enum Edge {
    CHANGE,
    RISING,
    FALLING,
    BOTH
  }

  /** One entry of an event list; the guard is what follows {@code iff}. */
  record Event(Span span, Edge edge, Expr signal, @Nullable Expr guard) {}

  /** One item of a case statement; {@code default} has no labels. */
  record CaseItem(List<Expr> labels, Stmt body) {}

  record Empty(Span span) implements Stmt {}

  /** A {@code begin} block, or a {@code fork} that ends in {@code join}. */
  record Block(Span span, @Nullable Identifier label, List<Item> declarations, List<Stmt> body)
      implements Stmt {}

  /** A blocking assignment, a step or a call. */
  record Evaluate(Span span, Expr expression) implements Stmt {}

  record Nonblocking(Span span, Expr target, Expr value) implements Stmt {}

  record If(Span span, Qualifier qualifier, Expr condition, Stmt then, @Nullable Stmt otherwise)
      implements Stmt {}

  record Case(
      Span span,
      Qualifier qualifier,
      Matching matching,
      Expr selector,
      List<CaseItem> items,
      List<Attribute> attributes)
      implements Stmt {}

  /**
   * Any loop that runs while a condition holds. A {@code for} that declares variables is a block
   * around one.
   *
   * @param condition null for a loop that never ends by itself
   * @param testsFirst false for {@code do ... while}
   */
  record Loop(
      Span span,
      List<Expr> start,
      @Nullable Expr condition,
      List<Expr> steps,
      boolean testsFirst,
      Stmt body,
      List<Attribute> attributes)
      implements Stmt {}

  record Repeat(Span span, Expr count, Stmt body, List<Attribute> attributes) implements Stmt {}

  /** A loop over an array; a dimension that is skipped has an index with an empty name. */
  record Foreach(Span span, Expr array, List<Identifier> indices, Stmt body) implements Stmt {}

  /** An event control; no events stands for {@code @*}. */
  record Await(Span span, List<Event> events, Stmt body) implements Stmt {}

  record Delayed(Span span, Stmt body) implements Stmt {}

  record Disable(Span span, Expr target) implements Stmt {}

  record Return(Span span, @Nullable Expr value) implements Stmt {}

  record Break(Span span) implements Stmt {}

  record Continue(Span span) implements Stmt {}

  record Force(Span span, Expr target, Expr value) implements Stmt {}

  /** Adds no hardware, such as an assertion. */
  record Ignored(Span span, String construct) implements Stmt {}

  /** Valid in the language but never hardware, such as {@code wait}. */
  record Unsupported(Span span, String construct) implements Stmt {}

  /** The statements directly inside this one. */
  default List<Stmt> children() {
    return switch (this) {
      case Block block -> block.body();
      case If(_, _, _, var then, var otherwise) ->
          otherwise == null ? List.of(then) : List.of(then, otherwise);
      case Case choice -> {
        List<Stmt> bodies = new ArrayList<>();
        for (CaseItem item : choice.items()) {
          bodies.add(item.body());
        }
        yield bodies;
      }
      case Loop loop -> List.of(loop.body());
      case Repeat loop -> List.of(loop.body());
      case Foreach loop -> List.of(loop.body());
      case Await await -> List.of(await.body());
      case Delayed delayed -> List.of(delayed.body());
      case Empty _,
          Evaluate _,
          Nonblocking _,
          Disable _,
          Return _,
          Break _,
          Continue _,
          Force _,
          Ignored _,
          Unsupported _ ->
          List.of();
    };
  }

  /** The expressions of this statement itself, without those of the statements inside it. */
  default List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    switch (this) {
      case Evaluate evaluate -> all.add(evaluate.expression());
      case Nonblocking(_, var target, var value) -> all.addAll(List.of(target, value));
      case Force(_, var target, var value) -> all.addAll(List.of(target, value));
      case If choice -> all.add(choice.condition());
      case Case choice -> {
        all.add(choice.selector());
        choice.items().forEach(item -> all.addAll(item.labels()));
      }
      case Loop loop -> {
        all.addAll(loop.start());
        all.add(loop.condition());
        all.addAll(loop.steps());
      }
      case Repeat loop -> all.add(loop.count());
      case Return exit -> all.add(exit.value());
      case Empty _,
          Block _,
          Foreach _,
          Await _,
          Delayed _,
          Disable _,
          Break _,
          Continue _,
          Ignored _,
          Unsupported _ -> {}
    }
    all.removeIf(Objects::isNull);
    return all;
  }

  /** Visits this statement and then all those inside it. */
  default void forEach(Consumer<Stmt> visitor) {
    visitor.accept(this);
    children().forEach(child -> child.forEach(visitor));
  }

  /** Whether this or any statement inside it passes a test. */
  default boolean contains(Predicate<Stmt> test) {
    if (test.test(this)) {
      return true;
    }
    for (Stmt child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }
}
