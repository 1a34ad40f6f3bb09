package dev.arcbreak.stream.rank;

/**
 * Finds each vertex's exact gain from moving, alone, by each of a few distances that grow
 * geometrically. A vertex has one counter for each range of distances on either side.
 */
final class MovePass extends OrderPass {
  private static final long serialVersionUID = 1;

  private final int counters;

  /** How far each bucket reaches. */
  private final int[] reach;

  private final char[] bucketOfDistance;

  MovePass(Places places, int counters) {
    super(places, (long) places.size() * counters);
    this.counters = counters;
    this.reach = reaches(places.size(), counters / 2);
    this.bucketOfDistance = new char[places.size()];
    char bucket = 0;
    for (int distance = 1; distance < places.size(); distance++) {
      if (distance > reach[bucket]) {
        bucket++;
      }
      bucketOfDistance[distance] = bucket;
    }
  }

  static long words(long size, int counters) {
    return size * counters + size / 4 + counters;
  }

  static int[] reaches(int size, int buckets) {
    int[] reach = new int[buckets];
    reach[0] = 1;
    for (int j = 1; j < buckets; j++) {
      double growth = StrictMath.pow((size - 1.0) / reach[j - 1], 1.0 / (buckets - j));
      int geometric = (int) Math.ceil(reach[j - 1] * growth - 1e-9);
      reach[j] = Math.max(1, Math.min(size - 1, Math.max(reach[j - 1] + 1, geometric)));
    }
    return reach;
  }

  @Override
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {
    for (int i = 0; i < tails.length; i++) {
      // All ones for a backward arc. Directions are random, so branches would be mispredicted.
      int backward = (heads[i] - tails[i]) >> 31;
      int distance = ((heads[i] - tails[i]) ^ backward) - backward;
      int earlier = tails[i] - (distance & backward);
      long gain = (-weights[i] ^ backward) - backward;
      int cell = 2 * bucketOfDistance[distance];
      cells[(earlier + distance) * counters + cell] += gain;
      cells[earlier * counters + cell + 1] += gain;
    }
  }

  /**
   * Gives each vertex from {@code start} to {@code end} its best move that stays in that range.
   * Ties go to the shorter move, and then to the left.
   */
  void move(long[] cells, int[] order, int start, int end, int[] displacements) {
    for (int position = start; position < end; position++) {
      long left = 0;
      long right = 0;
      long bestGain = 0;
      int best = 0;
      for (int bucket = 0; bucket < reach.length; bucket++) {
        left += cells[position * counters + 2 * bucket];
        right += cells[position * counters + 2 * bucket + 1];
        int back = Math.min(reach[bucket], position);
        int forth = Math.min(reach[bucket], places.size() - 1 - position);
        if (position - back >= start && isBetter(left, back, bestGain, best)) {
          bestGain = left;
          best = -back;
        }
        if (position + forth < end && isBetter(right, forth, bestGain, best)) {
          bestGain = right;
          best = forth;
        }
      }
      displacements[position] = best;
    }
    Moves.apply(order, start, end, displacements);
  }

  private static boolean isBetter(long gain, int length, long bestGain, int best) {
    return gain > bestGain || (gain == bestGain && length < Math.abs(best));
  }
}
