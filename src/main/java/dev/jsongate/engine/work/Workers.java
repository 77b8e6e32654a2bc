package dev.jsongate.engine.work;

import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Fingerprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs work on threads whose stacks hold the deepest nesting that the limits allow. */
public final class Workers implements Fingerprint.Service {
  private static final long BASE_STACK = 128L << 20;
  private static final long STACK_PER_LEVEL = 16L << 10;
  private static final long PROGRESS_SECONDS = 5;

  private final long stackSize;
  private final int threads;

  /** What the thread that waits in {@link #call} does from time to time. */
  private volatile @Nullable Runnable meanwhile;

  public Workers(Limits limits, int threads) {
    this.stackSize = BASE_STACK + STACK_PER_LEVEL * limits.of(Limit.DEPTH);
    this.threads = threads;
  }

  /** Does the work on a worker. The other methods may be called only from such work. */
  public <R> R call(Callable<R> work) {
    return await(start(new FutureTask<>(work)), true);
  }

  /**
   * Runs one piece of work on this thread, and returns the result of another that ran beside it.
   */
  public <R> R together(Runnable here, Callable<R> beside) {
    Future<R> other = start(new FutureTask<>(beside));
    here.run();
    return await(other, false);
  }

  /** The results in the order of the items. This thread is one of those that work on them. */
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return run(new Batch<>(items, work));
  }

  /** The same, but while it takes long, {@code progress} is told how many items are done. */
  public <T, R> List<R> map(List<T> items, Function<T, R> work, IntConsumer progress) {
    Batch<T, R> batch = new Batch<>(items, work);
    meanwhile = () -> progress.accept(batch.done.get());
    try {
      return run(batch);
    } finally {
      meanwhile = null;
    }
  }

  private <T, R> List<R> run(Batch<T, R> batch) {
    List<Future<?>> helpers = new ArrayList<>();
    try {
      while (helpers.size() + 1 < Math.min(threads, batch.items.size())) {
        helpers.add(start(new FutureTask<>(batch, true)));
      }
      batch.run();
      for (Future<?> helper : helpers) {
        await(helper, false);
      }
    } finally {
      batch.stop();
    }
    return batch.results;
  }

  /** Items that several threads take one after another. */
  private static final class Batch<T, R> implements Runnable {
    final List<T> items;
    final AtomicInteger done = new AtomicInteger();
    private final Function<T, R> work;

    /** Each thread sets the places of its own items. */
    final List<R> results;

    private final AtomicInteger next = new AtomicInteger();

    Batch(List<T> items, Function<T, R> work) {
      this.items = items;
      this.work = work;
      this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
        results.set(i, work.apply(items.get(i)));
        done.incrementAndGet();
      }
    }

    void stop() {
      next.set(items.size());
    }
  }

  private <R> Future<R> start(FutureTask<R> task) {
    WorkerThreads.start(task, stackSize);
    return task;
  }

  private <R> R await(Future<R> worker, boolean reportsProgress) {
    while (true) {
      try {
        return worker.get(PROGRESS_SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        Runnable report = meanwhile;
        if (reportsProgress && report != null) {
          report.run();
        }
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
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
