package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;
import java.util.Arrays;

/** The arcs whose ids have the smallest hashes, in a heap with the largest hash on top. */
final class ArcSample implements Serializable {
  static final int MOST = 50_000_000;

  private static final long serialVersionUID = 1;
  private static final int STRIDE = 3;

  private final int capacity;
  private long[] cells = new long[0];
  private int size;

  /** Draws a uniform sample of at most so many arcs. */
  record Draw(int capacity, long salt) implements Pass<ArcSample> {
    Draw(Run run, int capacity) {
      this(capacity, run.salt("arc sample"));
    }

    @Override
    public ArcSample init() {
      return new ArcSample(capacity);
    }

    @Override
    public void accept(ArcSample state, ArcBatch arcs) {
      for (int i = 0; i < arcs.size(); i++) {
        state.offer(Hashes.of(salt, arcs.ids()[i]), arcs.from()[i], arcs.to()[i]);
      }
    }

    @Override
    public ArcSample merge(ArcSample one, ArcSample other) {
      for (int arc = 0; arc < other.size; arc++) {
        one.offer(other.hash(arc), other.from(arc), other.to(arc));
      }
      return one;
    }
  }

  private ArcSample(int capacity) {
    this.capacity = capacity;
  }

  static long words(long arcs) {
    return STRIDE * arcs;
  }

  long words() {
    return cells.length;
  }

  int size() {
    return size;
  }

  long from(int arc) {
    return cells[STRIDE * arc + 1];
  }

  long to(int arc) {
    return cells[STRIDE * arc + 2];
  }

  private long hash(int arc) {
    return cells[STRIDE * arc];
  }

  /** Ends the sampling. Every prefix is then a uniform sample too, whatever the arcs' order was. */
  ArcSample sorted() {
    for (int last = size - 1; last > 0; last--) {
      long hash = hash(last);
      long from = from(last);
      long to = to(last);
      move(0, last);
      sink(last, hash, from, to);
    }
    return this;
  }

  /** Keeps only the first so many arcs of a sorted sample. */
  void truncate(int count) {
    size = count;
    cells = Arrays.copyOf(cells, STRIDE * count);
  }

  private void offer(long hash, long from, long to) {
    if (size == capacity) {
      if (hash < hash(0)) {
        sink(size, hash, from, to);
      }
      return;
    }
    if (STRIDE * size == cells.length) {
      cells = Arrays.copyOf(cells, STRIDE * Math.min(capacity, size + size / 4 + 8));
    }
    int place = size++;
    for (; place > 0 && hash((place - 1) / 2) < hash; place = (place - 1) / 2) {
      move((place - 1) / 2, place);
    }
    put(place, hash, from, to);
  }

  /** Replaces the top of a heap that ends at {@code end}. */
  private void sink(int end, long hash, long from, long to) {
    int place = 0;
    for (int child = 1; child < end; child = 2 * place + 1) {
      int larger = child + 1 < end && hash(child + 1) > hash(child) ? child + 1 : child;
      if (hash(larger) <= hash) {
        break;
      }
      move(larger, place);
      place = larger;
    }
    put(place, hash, from, to);
  }

  private void move(int source, int target) {
    put(target, hash(source), from(source), to(source));
  }

  private void put(int place, long hash, long from, long to) {
    cells[STRIDE * place] = hash;
    cells[STRIDE * place + 1] = from;
    cells[STRIDE * place + 2] = to;
  }
}
