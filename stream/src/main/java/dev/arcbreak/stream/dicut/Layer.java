package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;

/**
 * The tracked vertices of one colour, and the pass that explores them. For each direction, a vertex
 * counts its arcs to higher and to lower colours, and keeps the few lower neighbours of smallest
 * hash with their numbers of arcs.
 *
 * @param rows the vertices, with one column for the algorithm's own use
 */
record Layer(KeyTable rows, Colouring colouring, int colour, int fanOut, long salt)
    implements Pass<long[]> {
  private static final int HIGHER = 0;
  private static final int LOWER = 1;
  private static final int KEPT = 2;

  /** The cells of one vertex. The lowest colour has no lower neighbours. */
  int stride() {
    return colour == 0 ? 2 : 2 * (KEPT + 2 * fanOut);
  }

  /** Where a vertex's cells for one direction begin. */
  int side(int row, int direction) {
    return row * stride() + direction * (stride() / 2);
  }

  long higher(long[] cells, int side) {
    return cells[side + HIGHER];
  }

  long lower(long[] cells, int side) {
    return colour == 0 ? 0 : cells[side + LOWER];
  }

  /** The number of neighbours kept. */
  int kept(long[] cells, int side) {
    int count = 0;
    while (colour > 0 && count < fanOut && arcsTo(cells, side, count) > 0) {
      count++;
    }
    return count;
  }

  long neighbour(long[] cells, int side, int index) {
    return cells[side + KEPT + 2 * index];
  }

  long arcsTo(long[] cells, int side, int index) {
    return cells[side + KEPT + 2 * index + 1];
  }

  @Override
  public long[] init() {
    return new long[Run.arrayLength((long) rows.size() * stride())];
  }

  @Override
  public void accept(long[] cells, ArcBatch arcs) {
    addEnds(cells, arcs.from(), arcs.to(), arcs.size(), Census.OUT);
    addEnds(cells, arcs.to(), arcs.from(), arcs.size(), Census.IN);
  }

  private void addEnds(long[] cells, long[] ends, long[] others, int count, int direction) {
    int[] found = rows.findAll(ends, count);
    for (int i = 0; i < count; i++) {
      if (found[i] >= 0) {
        int side = side(found[i], direction);
        int other = colouring.of(others[i]);
        if (other > colour) {
          cells[side + HIGHER]++;
        } else if (other < colour) {
          cells[side + LOWER]++;
          offer(cells, side, ends[i], others[i], 1);
        }
      }
    }
  }

  /** The list is in order of hash. Whoever stays on it was never dropped, so its count is right. */
  private void offer(long[] cells, int side, long vertex, long neighbour, long arcs) {
    long hash = Hashes.of(salt, vertex, neighbour);
    int end = side + KEPT + 2 * fanOut;
    for (int cell = side + KEPT; cell < end; cell += 2) {
      if (cells[cell + 1] > 0 && cells[cell] == neighbour) {
        cells[cell + 1] += arcs;
        return;
      } else if (cells[cell + 1] == 0 || hash < Hashes.of(salt, vertex, cells[cell])) {
        System.arraycopy(cells, cell, cells, cell + 2, end - cell - 2);
        cells[cell] = neighbour;
        cells[cell + 1] = arcs;
        return;
      }
    }
  }

  @Override
  public long[] merge(long[] one, long[] other) {
    for (int side = 0; side < one.length; side += stride() / 2) {
      one[side + HIGHER] += other[side + HIGHER];
      if (colour > 0) {
        one[side + LOWER] += other[side + LOWER];
      }
      for (int i = kept(other, side) - 1; i >= 0; i--) {
        offer(
            one,
            side,
            rows.key(side / stride()),
            neighbour(other, side, i),
            arcsTo(other, side, i));
      }
    }
    return one;
  }
}
