package dev.arcbreak.stream;

import java.io.Serializable;

/**
 * One reading of the arcs, as an aggregation. The pass itself carries what earlier passes learnt,
 * and does not change while it runs. Unless it {@linkplain #needsSequence needs a sequence}, the
 * outcome is the same however the arcs are ordered, split among states and merged.
 *
 * @param <S> what the pass accumulates
 */
public interface Pass<S extends Serializable> extends Serializable {
  /** Returns the state of no arcs. */
  S init();

  /** Adds arcs to a state, which no other thread uses meanwhile. */
  void accept(S state, ArcBatch arcs);

  /** Returns the state of both states' arcs together. Both arguments are used up. */
  S merge(S one, S other);

  /** Tells whether one state must get every arc in the stream's own order, with no merging. */
  default boolean needsSequence() {
    return false;
  }

  /** Tells whether the pass calls {@link ArcBatch#nameOf}. */
  default boolean needsNames() {
    return false;
  }
}
