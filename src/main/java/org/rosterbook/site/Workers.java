package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs jobs on all cores, starting them in order, so that a job may wait for an earlier one. */
final class Workers implements AutoCloseable {
  // Each thread holds a page in memory.
  private static final int MOST_THREADS = 8;

  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  private final List<CompletableFuture<?>> jobs = new ArrayList<>();

  /** Starts a job, and gives the way to wait for its result. */
  <T> Supplier<T> supply(Supplier<T> job) {
    CompletableFuture<T> future = CompletableFuture.supplyAsync(job, pool);
    jobs.add(future);
    return future::join;
  }

  void run(Runnable job) {
    jobs.add(CompletableFuture.runAsync(job, pool));
  }

  /** Waits for every job. It throws what the earliest to fail threw, whatever the timing. */
  void finish() {
    try {
      jobs.forEach(CompletableFuture::join);
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw failure;
    }
  }

  /** Drops the jobs that have not started, and returns once none is running. */
  @Override
  public void close() {
    jobs.forEach(job -> job.cancel(false));
    pool.shutdown();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
