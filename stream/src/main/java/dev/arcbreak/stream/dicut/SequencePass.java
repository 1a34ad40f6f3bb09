package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.Pass;
import java.io.Serializable;

/** A pass that relies on the stream's own order, and so cannot be split. */
interface SequencePass<S extends Serializable> extends Pass<S> {
  @Override
  default boolean needsSequence() {
    return true;
  }

  @Override
  default S merge(S one, S other) {
    throw new UnsupportedOperationException("a pass that needs a sequence has one state");
  }
}
