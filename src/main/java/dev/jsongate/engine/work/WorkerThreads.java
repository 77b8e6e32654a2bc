package dev.jsongate.engine.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Threads with large stacks. A thread waits a moment for more work before it ends, because starting
 * new ones takes longer than checking a small module.
 */
final class WorkerThreads {
  private static final long IDLE_MILLIS = 500;
  private static final Map<Long, Executor> BY_STACK_SIZE = new ConcurrentHashMap<>();

  private WorkerThreads() {}

  /** Starts the work at once, with the caller's context class loader. */
  static void start(Runnable work, long stackSize) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    BY_STACK_SIZE
        .computeIfAbsent(stackSize, WorkerThreads::pool)
        .execute(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              work.run();
            });
  }

  private static Executor pool(long stackSize) {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        IDLE_MILLIS,
        TimeUnit.MILLISECONDS,
        new SynchronousQueue<>(),
        work -> {
          Thread thread = new Thread(null, work, "jsongate", stackSize);
          thread.setDaemon(true);
          return thread;
        });
  }
}
