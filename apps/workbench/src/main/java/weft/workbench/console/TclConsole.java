package weft.workbench.console;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.tcl.Interpreter;
import weft.tcl.TclError;
import weft.workbench.server.Refusal;

/** One Tcl interpreter on a thread of its own, which does one job at a time. */
public final class TclConsole implements AutoCloseable {
  /** A short job that is running is waited for; behind a run, the user is told instead. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** What is running, for the page. */
  record Job(String title, String stage, long elapsedMillis) {}

  private record Running(String title, long startNanos) {}

  private final Transcript transcript = new Transcript();
  private final BlockingQueue<Consumer<Interpreter>> tasks = new LinkedBlockingQueue<>();
  private final Semaphore turn = new Semaphore(1, true);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private @Nullable CompletableFuture<Interpreter> started;
  private volatile @Nullable Running running;
  private volatile boolean isOpen = true;
  private volatile boolean isCancelled;
  private volatile String stage = "";
  private volatile Runnable stopWork = () -> {};
  private volatile Runnable afterJob = () -> {};

  public Transcript.Sink out() {
    return transcript.sink();
  }

  Transcript transcript() {
    return transcript;
  }

  /**
   * Does a job on the interpreter's thread, and waits for it. Tcl is loaded for the first.
   *
   * @throws TclError if Tcl is not installed, or the job throws one
   */
  public <R> R perform(String title, Function<Interpreter, R> job) {
    takeTurn();
    try {
      await(interpreter());
      stage = "";
      isCancelled = false;
      running = new Running(title, System.nanoTime());
      CompletableFuture<R> result = new CompletableFuture<>();
      tasks.add(tcl -> complete(result, () -> doAndTidy(job, tcl)));
      return await(result);
    } finally {
      running = null;
      stopWork = () -> {};
      turn.release();
    }
  }

  /** Sets what is done on the interpreter's thread after each job, however that ended. */
  public void afterEachJob(Runnable action) {
    afterJob = action;
  }

  public void setStage(String name) {
    stage = name;
  }

  /** Says how to end work that the running job has started outside the interpreter. */
  public synchronized void onCancel(Runnable stop) {
    stopWork = stop;
    if (isCancelled) {
      stop.run();
    }
  }

  public boolean isIdle() {
    return turn.availablePermits() > 0;
  }

  @Nullable Job job() {
    Running now = running;
    return now == null
        ? null
        : new Job(
            now.title(),
            stage,
            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - now.startNanos()));
  }

  synchronized void cancel() {
    if (started != null && running != null) {
      isCancelled = true;
      await(started).interrupt();
      stopWork.run();
    }
  }

  @Override
  public void close() {
    cancel();
    tasks.add(_ -> isOpen = false);
    // As it ends, the interpreter gives the process its current folder back.
    ended
        .completeOnTimeout(false, hasStarted() ? PATIENCE.toMillis() : 0, TimeUnit.MILLISECONDS)
        .join();
  }

  private synchronized boolean hasStarted() {
    return started != null;
  }

  private <R> R doAndTidy(Function<Interpreter, R> job, Interpreter tcl) {
    try {
      return job.apply(tcl);
    } finally {
      afterJob.run();
    }
  }

  private void takeTurn() {
    try {
      if (turn.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
    throw Refusal.conflict("a job is running; wait for it, or cancel it");
  }

  private synchronized CompletableFuture<Interpreter> interpreter() {
    if (started == null) {
      CompletableFuture<Interpreter> future = new CompletableFuture<>();
      started = future;
      Thread.ofPlatform()
          .name("weft-console")
          .daemon()
          .start(
              () -> {
                complete(future, () -> serve(future));
                ended.complete(true);
              });
    }
    return started;
  }

  private Interpreter serve(CompletableFuture<Interpreter> ready) {
    return Interpreter.run(
        out().console(),
        tcl -> {
          ready.complete(tcl);
          try {
            while (isOpen) {
              tasks.take().accept(tcl);
            }
          } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
          }
          return tcl;
        });
  }

  private static <R> void complete(CompletableFuture<R> future, Supplier<R> job) {
    try {
      future.complete(job.get());
    } catch (RuntimeException | Error e) {
      future.completeExceptionally(e);
    }
  }

  private static <R> R await(CompletableFuture<R> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
