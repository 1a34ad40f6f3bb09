package dev.arcbreak.stream;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The limits and settings that all streaming algorithms share. Each setting returns a copy. */
public final class StreamOptions {
  private int passes;
  private long memory;
  private long vertices = -1;
  private long seed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Consumer<? super PassProgress> listener = progress -> {};

  private StreamOptions() {}

  /** Returns no limits, seed 0 and every core. */
  public static StreamOptions defaults() {
    return new StreamOptions();
  }

  /** Allows at most this many passes. Algorithms that gain from more passes use them all. */
  public StreamOptions passes(int limit) {
    require(limit > 0, "passes must be 1 or more, not " + limit);
    return with(next -> next.passes = limit);
  }

  /** Returns the limit on passes, if set. */
  public OptionalInt passes() {
    return passes == 0 ? OptionalInt.empty() : OptionalInt.of(passes);
  }

  /**
   * Allows at most this many bytes of algorithm state, names included. Algorithms size their
   * counters and samples to it. Each thread's read buffers, under a megabyte, come on top.
   */
  public StreamOptions memory(long bytes) {
    require(bytes > 0, "memory must be 1 byte or more, not " + bytes);
    return with(next -> next.memory = bytes);
  }

  /** Returns the limit on bytes of state, if set. */
  public OptionalLong memory() {
    return memory == 0 ? OptionalLong.empty() : OptionalLong.of(memory);
  }

  /** States the number of vertices, which saves some algorithms a pass to count them. */
  public StreamOptions vertices(long count) {
    require(count >= 0, "vertices must be 0 or more, not " + count);
    return with(next -> next.vertices = count);
  }

  /** Returns the stated number of vertices, if any. */
  public OptionalLong vertices() {
    return vertices < 0 ? OptionalLong.empty() : OptionalLong.of(vertices);
  }

  /** Sets the seed of every random choice. */
  public StreamOptions seed(long value) {
    return with(next -> next.seed = value);
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Reads with at most this many threads, the caller's included. No answer depends on it. */
  public StreamOptions threads(int count) {
    require(count > 0, "threads must be 1 or more, not " + count);
    return with(next -> next.threads = count);
  }

  int threads() {
    return threads;
  }

  /**
   * Reports as each pass begins and ends, and ten times a second from one reading thread at a time.
   */
  public StreamOptions onProgress(Consumer<? super PassProgress> consumer) {
    Objects.requireNonNull(consumer);
    return with(next -> next.listener = consumer);
  }

  Consumer<? super PassProgress> listener() {
    return listener;
  }

  private StreamOptions with(Consumer<StreamOptions> change) {
    StreamOptions next = new StreamOptions();
    next.passes = passes;
    next.memory = memory;
    next.vertices = vertices;
    next.seed = seed;
    next.threads = threads;
    next.listener = listener;
    change.accept(next);
    return next;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new StreamException(message);
    }
  }
}
