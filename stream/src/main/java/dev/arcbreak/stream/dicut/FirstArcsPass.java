package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;

/** Keeps the first arcs, a uniform sample if the stream is shuffled, and their ends' degrees. */
record FirstArcsPass(int samples) implements SequencePass<FirstArcsPass.State> {
  record State(ArcList arcs, KeyTable ends, ShuffleCheck order) implements Serializable {}

  @Override
  public State init() {
    return new State(new ArcList(), new KeyTable(2), new ShuffleCheck());
  }

  @Override
  public void accept(State state, ArcBatch arcs) {
    state.order.add(arcs);
    for (int i = 0; i < arcs.size() && state.arcs.size() < samples; i++) {
      state.arcs.add(arcs.from()[i], arcs.to()[i]);
      state.ends.add(arcs.from()[i]);
      state.ends.add(arcs.to()[i]);
    }
    EndDegreePass.count(state.ends, arcs);
  }
}
