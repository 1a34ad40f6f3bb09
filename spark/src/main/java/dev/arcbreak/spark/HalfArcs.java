package dev.arcbreak.spark;

import dev.arcbreak.graph.LongList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/**
 * Addresses each arc to the owners of its two ends, in batches of bounded size. An item is a block
 * and triples for it: its own vertex, the other end, and the weight, negated if the arc comes in.
 *
 * @param arcs rows of two keys and a whole weight
 */
record HalfArcs(Iterator<Row> arcs, int blockCount)
    implements Iterator<List<Tuple2<Integer, long[]>>> {
  private static final int ARCS_PER_BATCH = 1 << 17;

  @Override
  public boolean hasNext() {
    return arcs.hasNext();
  }

  @Override
  public List<Tuple2<Integer, long[]>> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    LongList[] triples = new LongList[blockCount];
    for (int count = 0; count < ARCS_PER_BATCH && arcs.hasNext(); count++) {
      Row arc = arcs.next();
      add(triples, arc.getLong(0), arc.getLong(1), arc.getLong(2));
      add(triples, arc.getLong(1), arc.getLong(0), -arc.getLong(2));
    }
    List<Tuple2<Integer, long[]>> batch = new ArrayList<>();
    for (int block = 0; block < blockCount; block++) {
      if (triples[block] != null) {
        batch.add(new Tuple2<>(block, triples[block].toArray()));
      }
    }
    return batch;
  }

  private void add(LongList[] triples, long own, long other, long weight) {
    int block = Block.ownerOfKey(own, blockCount);
    if (triples[block] == null) {
      triples[block] = new LongList();
    }
    triples[block].add(own);
    triples[block].add(other);
    triples[block].add(weight);
  }
}
