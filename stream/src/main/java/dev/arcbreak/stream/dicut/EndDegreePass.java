package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.util.KeyTable;

/** Counts the arcs out of and into the ends of a sample's arcs. */
record EndDegreePass(ArcSample sample) implements Pass<KeyTable> {
  @Override
  public KeyTable init() {
    KeyTable ends = new KeyTable(2);
    for (int arc = 0; arc < sample.size(); arc++) {
      ends.add(sample.from(arc));
      ends.add(sample.to(arc));
    }
    return ends;
  }

  @Override
  public void accept(KeyTable ends, ArcBatch arcs) {
    count(ends, arcs);
  }

  static void count(KeyTable ends, ArcBatch arcs) {
    for (int column = Census.OUT; column <= Census.IN; column++) {
      for (int row : ends.findAll(column == Census.OUT ? arcs.from() : arcs.to(), arcs.size())) {
        if (row >= 0) {
          ends.increase(row, column, 1);
        }
      }
    }
  }

  @Override
  public KeyTable merge(KeyTable one, KeyTable other) {
    one.addAll(other);
    return one;
  }
}
