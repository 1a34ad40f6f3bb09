package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.IndexSort;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Stores the arcs between vertices that stand near each other in a line, before the vertices are
 * known. Newcomers only push others apart, so an arc can go once its ends are out of reach, and no
 * choice of names makes a vertex keep more arcs than the reach.
 *
 * <p>Where the size is not stated, the reach grows with the vertices seen. The line is in order of
 * hash, so that early vertices end up far apart and the short reach of their time loses nothing.
 * Names chosen against the hash can only shorten the groups, by a constant factor on average.
 *
 * @param passes the passes that a path may take, this one included
 * @param stated the number of vertices, or 0 if unknown
 * @param mostVertices with more than this many, the pass stores nothing
 */
record NearArcsPass(long salt, int passes, long stated, long mostVertices)
    implements Pass<NearArcsPass.Line> {

  static final class Line implements Serializable {
    private static final long serialVersionUID = 1;

    private KeyTable vertices = new KeyTable(0);

    /** The places of the rows that were known at the last pruning. */
    private int[] places = new int[0];

    private long[] arcs = new long[0];
    private int size;
    private boolean gaveUp;

    boolean gaveUp() {
      return gaveUp;
    }

    /** Ends the pass, and readies {@link #has}. */
    void sort() {
      Arrays.sort(arcs, 0, size);
    }

    boolean has(long from, long to) {
      return Arrays.binarySearch(arcs, 0, size, pack(vertices.find(from), vertices.find(to))) >= 0;
    }

    void release() {
      gaveUp = true;
      vertices = new KeyTable(0);
      places = new int[0];
      arcs = new long[0];
      size = 0;
    }
  }

  private static long pack(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /** Compares two keys by their places in the line. */
  int compare(long one, long other) {
    return Long.compare(Hashes.of(salt, one), Hashes.of(salt, other));
  }

  /** The most vertices that this pass makes one path of. */
  long groupSize(long vertices) {
    return HamiltonianPath.fanIn(stated > 0 ? stated : vertices, passes);
  }

  /** An arc is kept while its ends are fewer than this many places apart. */
  private long reach(long vertices) {
    return stated > 0 ? groupSize(vertices) : groupSize(vertices) * 5 / 4 + 4;
  }

  private long mostNear(long vertices) {
    return Math.min(Field.pairs(vertices), vertices * (reach(vertices) - 1));
  }

  /** The room beyond the near arcs pays for the prunings. */
  private long capacity(long vertices) {
    return Math.min(Field.pairs(vertices), mostNear(vertices) * 9 / 8) + vertices;
  }

  long words(long vertices) {
    return capacity(vertices) + KeyTable.words(vertices, 0) + 2 * vertices;
  }

  @Override
  public Line init() {
    return new Line();
  }

  @Override
  public void accept(Line line, ArcBatch arcs) {
    long reach = reach(line.vertices.size());
    for (int i = 0; i < arcs.size() && !line.gaveUp; i++) {
      int known = line.vertices.size();
      int tail = line.vertices.add(arcs.from()[i]);
      int head = line.vertices.add(arcs.to()[i]);
      reach = line.vertices.size() > known ? reach(line.vertices.size()) : reach;
      offer(line, tail, head, reach);
    }
  }

  private void offer(Line line, int tail, int head, long reach) {
    if (line.vertices.size() > mostVertices) {
      line.release();
    } else if (mayBeNear(line, tail, head, reach) && makeRoom(line)) {
      line.arcs[line.size++] = pack(tail, head);
    }
  }

  private static boolean mayBeNear(Line line, int tail, int head, long reach) {
    return Math.max(tail, head) >= line.places.length
        || Math.abs(line.places[tail] - line.places[head]) < reach;
  }

  private boolean makeRoom(Line line) {
    if (line.size < line.arcs.length) {
      return true;
    }
    int count = line.vertices.size();
    prune(line);
    if (line.size > mostNear(count)) {
      // Some pair is repeated, so this is no tournament.
      line.release();
      return false;
    }
    long roomy = Math.min(capacity(count), line.size * 5L / 4 + count);
    if (roomy > line.arcs.length) {
      line.arcs = Arrays.copyOf(line.arcs, Run.arrayLength(roomy));
    }
    return true;
  }

  private void prune(Line line) {
    KeyTable rows = line.vertices;
    line.places =
        Orders.ranksOf(IndexSort.sorted(rows.size(), (a, b) -> compare(rows.key(a), rows.key(b))));
    long reach = reach(rows.size());
    int kept = 0;
    for (int i = 0; i < line.size; i++) {
      if (mayBeNear(line, (int) (line.arcs[i] >> Integer.SIZE), (int) line.arcs[i], reach)) {
        line.arcs[kept++] = line.arcs[i];
      }
    }
    line.size = kept;
  }

  @Override
  public Line merge(Line one, Line other) {
    if (one.gaveUp || other.gaveUp) {
      return one.gaveUp ? one : other;
    }
    int[] rows = new int[other.vertices.size()];
    Arrays.setAll(rows, row -> one.vertices.add(other.vertices.key(row)));
    long reach = reach(one.vertices.size());
    for (int i = 0; i < other.size && !one.gaveUp; i++) {
      offer(one, rows[(int) (other.arcs[i] >> Integer.SIZE)], rows[(int) other.arcs[i]], reach);
    }
    return one;
  }
}
