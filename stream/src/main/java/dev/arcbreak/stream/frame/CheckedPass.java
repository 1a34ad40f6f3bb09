package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.StreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Wraps every pass, to count the arcs and to notice an input that changes between passes. */
record CheckedPass<S extends Serializable>(Pass<S> pass, @Nullable String weightRefusal)
    implements Pass<CheckedPass.State<S>> {
  static final class State<S extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1;

    S inner;
    long arcs;
    long loops;
    long checksum;
    boolean weighted;

    State(S inner) {
      this.inner = inner;
    }
  }

  @Override
  public State<S> init() {
    return new State<>(pass.init());
  }

  @Override
  public void accept(State<S> state, ArcBatch arcs) {
    if (arcs.isWeighted() && weightRefusal != null) {
      throw new StreamException(weightRefusal);
    }
    state.arcs += arcs.size();
    state.loops += arcs.loopCount();
    state.checksum += arcs.checksum();
    state.weighted |= arcs.isWeighted();
    pass.accept(state.inner, arcs);
  }

  @Override
  public State<S> merge(State<S> one, State<S> other) {
    one.arcs += other.arcs;
    one.loops += other.loops;
    one.checksum += other.checksum;
    one.weighted |= other.weighted;
    one.inner = pass.merge(one.inner, other.inner);
    return one;
  }

  @Override
  public boolean needsSequence() {
    return pass.needsSequence();
  }

  @Override
  public boolean needsNames() {
    return pass.needsNames();
  }
}
