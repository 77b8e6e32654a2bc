package dev.jsongate.engine.work;

import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs work on threads whose stacks hold the deepest nesting that the limits allow. */
public final class Workers {
  private static final long BASE_STACK = 128L << 20;
  private static final long STACK_PER_LEVEL = 16L << 10;
  private static final long PROGRESS_SECONDS = 5;

  private final long stackSize;
  private final int threads;

  public Workers(Limits limits, int threads) {
    this.stackSize = BASE_STACK + STACK_PER_LEVEL * limits.of(Limit.DEPTH);
    this.threads = threads;
  }

  public <R> R call(Supplier<R> work) {
    return map(List.of(work), Supplier::get, done -> {}).get(0);
  }

  /** Runs one piece of work on this thread, and the other beside it. */
  public void together(Runnable here, Runnable beside) {
    Future<?> other = start(beside);
    here.run();
    await(other, () -> {});
  }

  /**
   * The results in the order of the items. While it takes long, {@code progress} is told how many
   * are done.
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> work, IntConsumer progress) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    List<Future<?>> running = new ArrayList<>();
    while (running.size() < Math.min(threads, items.size())) {
      running.add(
          start(
              () -> {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                  results.set(i, work.apply(items.get(i)));
                  done.incrementAndGet();
                }
              }));
    }
    try {
      for (Future<?> worker : running) {
        await(worker, () -> progress.accept(done.get()));
      }
    } finally {
      next.set(items.size());
    }
    List<R> ordered = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private Future<?> start(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(null, task, "jsongate", stackSize);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static void await(Future<?> worker, Runnable meanwhile) {
    while (true) {
      try {
        worker.get(PROGRESS_SECONDS, TimeUnit.SECONDS);
        return;
      } catch (TimeoutException e) {
        meanwhile.run();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("jsongate was interrupted");
      }
    }
  }
}
