package dev.arcbreak.exact;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs a long call on a thread of its own, so that the caller can keep watch meanwhile. */
final class WatchedCall {
  private static final long NANOS_BETWEEN_LOOKS = 10_000_000;
  private static final long NANOS_BETWEEN_LAST_LOOKS = 50_000;

  private WatchedCall() {}

  /**
   * Returns only when the thread has ended, and leaves the interrupt flag as it is.
   *
   * @param abandon makes the call return soon, should the watch throw
   */
  static <T> T call(Supplier<T> call, Runnable watch, Runnable abandon) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Thread caller = Thread.currentThread();
    Thread thread =
        new Thread(
            () -> {
              result.completeAsync(call, Runnable::run);
              LockSupport.unpark(caller);
            },
            "arcbreak-exact");
    thread.start();
    try {
      while (!result.isDone()) {
        watch.run();
        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      }
    } finally {
      while (thread.isAlive()) {
        abandon.run();
        LockSupport.parkNanos(NANOS_BETWEEN_LAST_LOOKS);
      }
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
