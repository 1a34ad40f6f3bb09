package dev.arcbreak.stream;

import java.io.Serializable;
import java.util.OptionalLong;

/**
 * Runs passes over one set of arcs, for one run of an algorithm. Algorithms see their input through
 * this interface alone, so a cluster that implements it gets the same answers as one machine.
 *
 * <p>An implementation sends the pass to its workers; there it calls {@link Pass#init}, feeds
 * {@link Pass#accept} through {@link ArcSink#feeding}, and then {@linkplain Pass#merge merges}.
 */
public interface PassRunner {
  /**
   * Returns the runner for this machine. Threads read the source's parts side by side and take
   * turns on a single state, so memory does not grow with their number.
   */
  static PassRunner over(ArcSource source, StreamOptions options) {
    return new LocalRunner(source, options);
  }

  /**
   * Reads every arc once, and returns the merged state.
   *
   * @throws StreamException if the arcs cannot be read
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  <S extends Serializable> S run(Pass<S> pass);

  /** Announces the most passes that the run now expects to make in all. */
  default void expect(int passes) {}

  /** Tells whether more than one pass is possible. */
  default boolean isReplayable() {
    return true;
  }

  /** Returns the number of vertices, if the input states it. */
  default OptionalLong vertexCount() {
    return OptionalLong.empty();
  }
}
