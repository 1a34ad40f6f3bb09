package dev.arcbreak.stream;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Arcs that can be read again and again, the same each time. A lambda will do:
 *
 * <pre>{@code
 * ArcSource source = (part, sink) -> games.forEach(game -> sink.add(game.winner(), game.loser()));
 * }</pre>
 */
@FunctionalInterface
public interface ArcSource {
  /** Gives the sink every arc of one part. Different parts may be read at the same time. */
  void read(int part, ArcSink sink) throws IOException;

  /** Returns the number of parts. Read one after another, they give the stream's own order. */
  default int parts() throws IOException {
    return 1;
  }

  /** Reads all arcs once, in their own order, on the caller's thread. Names are not kept. */
  default void forEachBatch(Consumer<ArcBatch> consumer) throws IOException {
    for (int part = 0; part < parts(); part++) {
      ArcSink sink = new ArcSink(false, part, (batch, share) -> consumer.accept(batch));
      read(part, sink);
      sink.flush();
    }
  }

  /** Tells whether the arcs can be read more than once, which those of a pipe cannot. */
  default boolean isReplayable() {
    return true;
  }

  /** Returns the number of vertices if the source states it; that can save a pass. */
  default OptionalLong vertexCount() throws IOException {
    return OptionalLong.empty();
  }
}
