package weft.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs independent jobs on up to a fixed number of threads and returns their results in job order.
 *
 * <p>The caller always works too and helpers join only while a thread is free, so calls may nest.
 * The thread count is not exposed: results must not depend on it.
 */
public final class Workers {
  /** Room for recursion over trees as deep as the front ends' nesting limits allow. */
  private static final long STACK_BYTES = 512L << 20;

  private final Semaphore freeThreads;

  public Workers(int threads) {
    freeThreads = new Semaphore(Math.max(0, threads - 1));
  }

  /** Applies a job to every item. If jobs throw, the first in item order is rethrown. */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> job) {
    List<CompletableFuture<R>> futures = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      futures.add(new CompletableFuture<>());
    }
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            T item = items.get(i);
            complete(futures.get(i), () -> job.apply(item));
          }
        };
    for (int helpers = 1; helpers < items.size() && freeThreads.tryAcquire(); helpers++) {
      start(
          () -> {
            drain.run();
            freeThreads.release();
          });
    }
    drain.run();
    List<R> results = new ArrayList<>();
    for (CompletableFuture<R> future : futures) {
      results.add(await(future));
    }
    return results;
  }

  /** Runs one job on a thread with a deep stack, and waits for it. */
  public static <R> R withDeepStack(Supplier<R> job) {
    CompletableFuture<R> future = new CompletableFuture<>();
    start(() -> complete(future, job));
    return await(future);
  }

  private static void start(Runnable work) {
    Thread.ofPlatform().name("weft-worker").daemon().stackSize(STACK_BYTES).start(work);
  }

  private static <R> void complete(CompletableFuture<R> future, Supplier<R> job) {
    try {
      future.complete(job.get());
    } catch (RuntimeException | Error failure) {
      future.completeExceptionally(failure);
    }
  }

  private static <R> R await(CompletableFuture<R> future) {
    try {
      return future.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
