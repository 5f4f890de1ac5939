package weft.lint.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** Outlines Verilog processes and their statements. */
record VerilogStatements(Recorder recorder, VerilogItems items, VerilogExpressions expressions) {
  void process(Item.Procedure process, Scope scope) {
    Stmt.Await head = leadingWait(process.body());
    boolean hasEdge =
        head != null && head.events().stream().anyMatch(event -> event.edge() != Stmt.Edge.CHANGE);
    Procedure.Kind kind =
        switch (process.kind()) {
          case INITIAL -> Procedure.Kind.INITIAL;
          case ALWAYS_LATCH -> Procedure.Kind.LATCH;
          case ALWAYS_COMB -> Procedure.Kind.COMBINATIONAL;
          case ALWAYS, ALWAYS_FF -> {
            if (head == null || waitsAgain(process.body(), head)) {
              yield Procedure.Kind.TIMED;
            }
            yield hasEdge ? Procedure.Kind.CLOCKED : Procedure.Kind.COMBINATIONAL;
          }
        };
    boolean hasList =
        kind == Procedure.Kind.COMBINATIONAL && head != null && !head.events().isEmpty();
    Procedure procedure =
        recorder.procedure(process.span(), scope, kind, () -> statement(process.body(), scope));
    if (hasList) {
      procedure.markListed();
    }
  }

  private static Stmt.@Nullable Await leadingWait(Stmt statement) {
    return switch (statement) {
      case Stmt.Await wait -> wait;
      case Stmt.Block block when !block.body().isEmpty() -> leadingWait(block.body().getFirst());
      default -> null;
    };
  }

  private static boolean waitsAgain(Stmt body, Stmt.Await head) {
    return body.contains(inner -> inner instanceof Stmt.Await && inner != head);
  }

  /** The declarations and statements of a block whose scope has been made. */
  void contents(Stmt.Block block, Scope scope) {
    items.declare(block.declarations(), scope, Symbol.Kind.VARIABLE);
    block.body().forEach(statement -> statement(statement, scope));
  }

  private void statement(Stmt statement, Scope scope) {
    switch (statement) {
      case Stmt.Block block -> {
        boolean isPlain = block.label() == null && block.declarations().isEmpty();
        contents(block, isPlain ? scope : items.enter(block.label(), scope));
      }
      case Stmt.Nonblocking(_, var target, var value) -> {
        expressions.read(value, scope);
        expressions.use(target, scope, Use.Role.NONBLOCKING);
      }
      case Stmt.Force(_, var target, var value) -> {
        expressions.read(value, scope);
        expressions.use(target, scope, Use.Role.DRIVEN);
      }
      case Stmt.If _, Stmt.Case _ -> {
        readAll(statement.expressions(), scope);
        List<Runnable> branches = new ArrayList<>();
        statement.children().forEach(child -> branches.add(() -> statement(child, scope)));
        recorder.choice(branches);
      }
      case Stmt.Loop loop -> loop(loop, scope);
      case Stmt.Repeat loop -> {
        expressions.read(loop.count(), scope);
        recorder.loop(() -> statement(loop.body(), scope));
      }
      case Stmt.Foreach loop -> foreach(loop, scope);
      case Stmt.Await wait -> {
        wait.events().forEach(event -> event(event, scope));
        statement(wait.body(), scope);
      }
      default -> {
        readAll(statement.expressions(), scope);
        statement.children().forEach(child -> statement(child, scope));
      }
    }
  }

  private void readAll(List<Expr> all, Scope scope) {
    all.forEach(expression -> expressions.read(expression, scope));
  }

  private void event(Stmt.Event event, Scope scope) {
    boolean isLevel = event.edge() == Stmt.Edge.CHANGE;
    expressions.use(event.signal(), scope, isLevel ? Use.Role.LISTED : Use.Role.READ);
    if (event.guard() != null) {
      expressions.read(event.guard(), scope);
    }
  }

  private void loop(Stmt.Loop loop, Scope scope) {
    readAll(loop.start(), scope);
    List<Expr> test = loop.condition() == null ? List.of() : List.of(loop.condition());
    recorder.loop(
        () -> {
          readAll(loop.testsFirst() ? test : List.of(), scope);
          statement(loop.body(), scope);
          readAll(loop.steps(), scope);
          readAll(loop.testsFirst() ? List.of() : test, scope);
        });
  }

  private void foreach(Stmt.Foreach loop, Scope scope) {
    expressions.use(loop.array(), scope, Use.Role.INSPECTED);
    Scope inside = scope.child();
    for (Identifier index : loop.indices()) {
      if (!index.text().isEmpty()) {
        recorder.declare(inside, index.text(), index.span(), Symbol.Kind.INDEX);
      }
    }
    recorder.loop(() -> statement(loop.body(), inside));
  }
}
