package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.util.Hashes;
import java.util.Arrays;
import java.util.List;

/**
 * Samples partners for each vertex from its own node, at one bit each.
 *
 * <p>A node's vertices sit on a shuffled ring, and a vertex's partners are the run of seats from a
 * hashed one on. So an arc finds its bit by a subtraction, and no partner's number is stored.
 */
final class SamplePass extends OrderPass {
  private static final long serialVersionUID = 1;

  private final int samples;
  private final int wordsEach;

  /** By position: where its node starts and how long it is, which is 0 outside any node. */
  private final int[] starts;

  private final int[] lengths;

  /** By position: its own seat, and that of its first partner, counted within the node. */
  private final int[] seats;

  private final int[] firstSeats;

  SamplePass(Places places, List<Node> nodes, int samples, long salt) {
    super(places, (long) places.size() * wordsEach(samples));
    this.samples = samples;
    this.wordsEach = wordsEach(samples);
    starts = new int[places.size()];
    lengths = new int[places.size()];
    seats = new int[places.size()];
    firstSeats = new int[places.size()];
    for (Node node : nodes) {
      Arrays.fill(starts, node.start(), node.end(), node.start());
      Arrays.fill(lengths, node.start(), node.end(), node.size());
      for (int seat = 0; seat < node.size(); seat++) {
        int position = node.start() + seat;
        int swapped = node.start() + Hashes.below(Hashes.of(salt, position, 0), seat + 1);
        seats[position] = seats[swapped];
        seats[swapped] = seat;
        firstSeats[position] = Hashes.below(Hashes.of(salt, position, 1), node.size());
      }
    }
  }

  private static int wordsEach(int samples) {
    return (samples + Long.SIZE - 1) / Long.SIZE;
  }

  static long words(long size, int samples) {
    return size * (wordsEach(samples) + 3) + samples;
  }

  @Override
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {
    for (int i = 0; i < tails.length; i++) {
      int tail = tails[i];
      int offset = seats[heads[i]] - firstSeats[tail];
      offset += lengths[tail] & (offset >> 31);
      if (offset < samples && lengths[tail] > 0 && inSameNode(tail, heads[i])) {
        cells[tail * wordsEach + offset / Long.SIZE] |= 1L << offset;
      }
    }
  }

  private boolean inSameNode(int position, int other) {
    return other >= starts[position] && other < starts[position] + lengths[position];
  }

  /** What the pass found. In a tournament, a partner that is not beaten has won. */
  Samples samplesIn(long[] cells) {
    int[] order = Orders.ranksOf(places.positions());
    int[] seated = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      if (lengths[position] > 0) {
        seated[starts[position] + seats[position]] = order[position];
      }
    }
    return new Samples() {
      @Override
      public int largestSet() {
        return samples / SETS + 1;
      }

      @Override
      public int partners(int vertex, int set, int[] into) {
        int position = places.positions()[vertex];
        int length = lengths[position];
        int count = 0;
        for (int offset = set; offset < Math.min(samples, length); offset += SETS) {
          int seat = firstSeats[position] + offset;
          int partner = seated[starts[position] + (seat < length ? seat : seat - length)];
          if (partner != vertex) {
            long bits = cells[position * wordsEach + offset / Long.SIZE];
            into[count++] = 2 * partner + (int) (bits >>> offset & 1);
          }
        }
        return count;
      }
    };
  }
}
