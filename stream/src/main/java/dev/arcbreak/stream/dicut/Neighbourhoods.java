package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the first arcs of a stream, the roots, see of their surroundings as it goes by. A root
 * tracks its ends, collects each two-colour arc at a tracked vertex, and then tracks that arc's
 * lower end.
 *
 * <p>A root has 16 seats for vertices, its tail and head first. A hash table chains the seats of
 * the tracked ones.
 */
final class Neighbourhoods implements Serializable {
  static final int SEATS = 16;
  static final int MOST_ARCS = SEATS - 2;

  private static final long serialVersionUID = 1;
  private static final int BUCKETS_PER_ROOT = 8;

  final ShuffleCheck order = new ShuffleCheck();

  private final Colouring colouring;
  private final DegreeWatch watch;
  private final int capacity;
  private final int cap;
  private final long[] keys;

  /** By seat: the arcs seen at a tracked vertex, and 0 for any other. */
  private final byte[] degrees;

  /** By root: the arcs seen out of its tail and out of its head, itself aside. */
  private final byte[] outDegrees;

  /** The next seat of a chain, and the first of each, plus one. */
  private final int[] next;

  private final int[] buckets;

  /** By root: its collected arcs as pairs of seats, and how many arcs and seats it has. */
  private final byte[] arcs;

  private final byte[] arcCounts;
  private final byte[] seatCounts;
  private final BitSet truncated = new BitSet();
  private int roots;
  private boolean replayed;

  Neighbourhoods(Colouring colouring, int maxDegree, int capacity, int cap) {
    this.colouring = colouring;
    this.watch = new DegreeWatch("random-order", maxDegree);
    this.capacity = capacity;
    this.cap = cap;
    keys = new long[capacity * SEATS];
    degrees = new byte[keys.length];
    outDegrees = new byte[2 * capacity];
    next = new int[keys.length];
    buckets = new int[capacity * BUCKETS_PER_ROOT];
    arcs = new byte[capacity * cap];
    arcCounts = new byte[capacity];
    seatCounts = new byte[capacity];
  }

  static long words(long roots) {
    long bytes =
        SEATS * (Long.BYTES + 1 + Integer.BYTES) + BUCKETS_PER_ROOT * Integer.BYTES + MOST_ARCS + 5;
    return roots * bytes / Long.BYTES + DegreeWatch.WORDS + ShuffleCheck.WORDS;
  }

  int roots() {
    return roots;
  }

  int truncatedRoots() {
    return truncated.cardinality();
  }

  int seatCount(int root) {
    return seatCounts[root];
  }

  int colourAt(int root, int seat) {
    return colouring.of(keys[root * SEATS + seat]);
  }

  /** The arcs out of a root's tail, at seat 0, or out of its head, at seat 1. */
  int outDegree(int root, int seat) {
    return outDegrees[2 * root + seat] + 1 - seat;
  }

  int inDegree(int root, int seat) {
    return degrees[root * SEATS + seat] - outDegree(root, seat);
  }

  boolean joinsTwoColours(int root) {
    return colourAt(root, 0) != colourAt(root, 1);
  }

  int arcCount(int root) {
    return arcCounts[root];
  }

  int tailSeat(int root, int arc) {
    return arcs[root * cap + arc] >> 4 & (SEATS - 1);
  }

  int headSeat(int root, int arc) {
    return arcs[root * cap + arc] & (SEATS - 1);
  }

  void add(ArcBatch batch) {
    order.add(batch);
    watch.add(batch);
    for (int i = 0; i < batch.size(); i++) {
      long from = batch.from()[i];
      long to = batch.to()[i];
      if (roots < capacity) {
        addRootEnd(from, batch);
        addRootEnd(to, batch);
        roots++;
      } else {
        replayRoots();
        show(from, to, -1, batch);
      }
    }
  }

  /** The degree is checked here, while the vertex's name is at hand. */
  private void addRootEnd(long key, ArcBatch batch) {
    track(seatOf(roots, key));
    int degree = 0;
    for (int seat = buckets[bucketOf(key)] - 1; seat >= 0; seat = next[seat] - 1) {
      degree += keys[seat] == key ? 1 : 0;
    }
    watch.check(degree, key, batch);
  }

  /** Shows each root the other roots, once all are known. */
  void replayRoots() {
    for (int root = 0; root < roots && !replayed; root++) {
      show(keys[root * SEATS], keys[root * SEATS + 1], root, null);
    }
    replayed = true;
  }

  private void show(long from, long to, int skipped, @Nullable ArcBatch batch) {
    // Seats that this arc makes tracked go to the front of their chains, and must not see it.
    int firstOfHead = buckets[bucketOf(to)] - 1;
    for (int seat = buckets[bucketOf(from)] - 1; seat >= 0; seat = next[seat] - 1) {
      if (keys[seat] == from && seat / SEATS != skipped) {
        watch.check(++degrees[seat], from, batch);
        if (seat % SEATS < 2) {
          outDegrees[2 * (seat / SEATS) + seat % SEATS]++;
        }
        if (!tracks(seat / SEATS, to)) {
          collect(seat / SEATS, from, to);
        }
      }
    }
    for (int seat = firstOfHead; seat >= 0; seat = next[seat] - 1) {
      if (keys[seat] == to && seat / SEATS != skipped) {
        watch.check(++degrees[seat], to, batch);
        collect(seat / SEATS, from, to);
      }
    }
  }

  private void collect(int root, long from, long to) {
    int rise = colouring.of(to) - colouring.of(from);
    if (rise == 0) {
      return;
    } else if (arcCounts[root] == cap) {
      truncated.set(root);
      return;
    }
    int tail = seatOf(root, from);
    int head = seatOf(root, to);
    arcs[root * cap + arcCounts[root]++] = (byte) ((tail % SEATS) << 4 | (head % SEATS));
    track(rise > 0 ? tail : head);
  }

  private int find(int root, long key) {
    for (int seat = root * SEATS; seat < root * SEATS + seatCounts[root]; seat++) {
      if (keys[seat] == key) {
        return seat;
      }
    }
    return -1;
  }

  private boolean tracks(int root, long key) {
    int seat = find(root, key);
    return seat >= 0 && degrees[seat] > 0;
  }

  private int seatOf(int root, long key) {
    int seat = find(root, key);
    if (seat < 0) {
      seat = root * SEATS + seatCounts[root]++;
      keys[seat] = key;
    }
    return seat;
  }

  private void track(int seat) {
    if (degrees[seat] == 0) {
      degrees[seat] = 1;
      int bucket = bucketOf(keys[seat]);
      next[seat] = buckets[bucket];
      buckets[bucket] = seat + 1;
    }
  }

  private int bucketOf(long key) {
    return Hashes.below(Rng.mix(key), buckets.length);
  }
}
