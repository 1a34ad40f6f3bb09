package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;

/**
 * KwikSort's first pass, made before the vertices are known: the pivots are those whose priority
 * falls below a rate. It gives up if more vertices or pivots turn up than it has room for.
 */
record FirstPivotsPass(long salt, double rate, long mostVertices, int mostPivots)
    implements Pass<FirstPivotsPass.Bits> {
  static final class Bits implements Serializable {
    private static final long serialVersionUID = 1;

    private KeyTable pivots = new KeyTable(0);

    /** For each vertex, a bit for each pivot that it beats. */
    private KeyTable winners;

    private boolean gaveUp;

    private Bits(int columns) {
      winners = new KeyTable(columns);
    }

    boolean isPivot(long key) {
      return pivots.find(key) >= 0;
    }

    boolean beats(long key, long pivot) {
      int row = winners.find(key);
      int bit = pivots.find(pivot);
      return row >= 0 && (winners.get(row, bit / Long.SIZE) >>> bit & 1) != 0;
    }

    void release() {
      gaveUp = true;
      pivots = new KeyTable(0);
      winners = new KeyTable(0);
    }
  }

  static FirstPivotsPass expecting(long salt, long vertices, int pivots) {
    int most = (int) Math.min(vertices, KeptArcsPass.limitFor(pivots));
    return new FirstPivotsPass(salt, (double) pivots / Math.max(1, vertices), vertices, most);
  }

  private int columns() {
    return (mostPivots + Long.SIZE - 1) / Long.SIZE;
  }

  long words() {
    return KeyTable.words(mostVertices, columns()) + KeyTable.words(mostPivots, 0);
  }

  @Override
  public Bits init() {
    return new Bits(columns());
  }

  @Override
  public void accept(Bits state, ArcBatch arcs) {
    for (int i = 0; i < arcs.size() && !state.gaveUp; i++) {
      if (isPivot(arcs.from()[i])) {
        addPivot(state, arcs.from()[i]);
      }
      if (isPivot(arcs.to()[i])) {
        addWin(state, arcs.from()[i], arcs.to()[i]);
      }
    }
  }

  private boolean isPivot(long key) {
    return Hashes.uniform(Hashes.of(salt, key)) < rate;
  }

  private int addPivot(Bits state, long key) {
    int bit = state.gaveUp ? -1 : state.pivots.add(key);
    if (bit >= mostPivots) {
      state.release();
    }
    return bit;
  }

  private void addWin(Bits state, long winner, long pivot) {
    int bit = addPivot(state, pivot);
    if (state.gaveUp) {
      return;
    }
    int row = state.winners.add(winner);
    state.winners.set(row, bit / Long.SIZE, state.winners.get(row, bit / Long.SIZE) | 1L << bit);
    if (row >= mostVertices) {
      state.release();
    }
  }

  @Override
  public Bits merge(Bits one, Bits other) {
    if (other.gaveUp) {
      return other;
    }
    for (int bit = 0; bit < other.pivots.size(); bit++) {
      long pivot = other.pivots.key(bit);
      addPivot(one, pivot);
      for (int row = 0; row < other.winners.size(); row++) {
        if ((other.winners.get(row, bit / Long.SIZE) >>> bit & 1) != 0) {
          addWin(one, other.winners.key(row), pivot);
        }
      }
    }
    return one;
  }
}
