package dev.arcbreak.stream;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.Serializable;
import java.util.OptionalLong;

/** Runs passes on this machine's threads. */
final class LocalRunner implements PassRunner {
  private final ArcSource source;
  private final StreamOptions options;
  private int begun;
  private int expected;

  LocalRunner(ArcSource source, StreamOptions options) {
    this.source = source;
    this.options = options;
  }

  @Override
  public <S extends Serializable> S run(Pass<S> pass) {
    begun++;
    try {
      return new ParallelRead<>(source, pass, options, begun, Math.max(begun, expected)).run();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  @Override
  public void expect(int passes) {
    expected = passes;
  }

  @Override
  public boolean isReplayable() {
    return source.isReplayable();
  }

  @Override
  public OptionalLong vertexCount() {
    try {
      return source.vertexCount();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private static StreamException unreadable(IOException failure) {
    String lead = failure instanceof InputException ? "" : "cannot read the arcs: ";
    return new StreamException(lead + failure.getMessage(), failure);
  }
}
