package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import java.io.Serializable;

/** Two passes in one reading. */
public record Both<A extends Serializable, B extends Serializable>(Pass<A> first, Pass<B> second)
    implements Pass<Both.State<A, B>> {
  public record State<A extends Serializable, B extends Serializable>(A first, B second)
      implements Serializable {}

  @Override
  public State<A, B> init() {
    return new State<>(first.init(), second.init());
  }

  @Override
  public void accept(State<A, B> state, ArcBatch arcs) {
    first.accept(state.first(), arcs);
    second.accept(state.second(), arcs);
  }

  @Override
  public State<A, B> merge(State<A, B> one, State<A, B> other) {
    return new State<>(
        first.merge(one.first(), other.first()), second.merge(one.second(), other.second()));
  }

  @Override
  public boolean needsNames() {
    return first.needsNames() || second.needsNames();
  }

  @Override
  public boolean needsSequence() {
    return first.needsSequence() || second.needsSequence();
  }
}
