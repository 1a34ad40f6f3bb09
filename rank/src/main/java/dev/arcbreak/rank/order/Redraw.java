package dev.arcbreak.rank.order;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Draws, with replacement, as many things as there are, from groups of equal things such as the
 * copies of one ballot. The time follows the number of groups, however large they are.
 */
public final class Redraw {
  /** Groups that are this small on average are quicker to draw from one thing at a time. */
  private static final int SMALL_GROUP = 8;

  /** From this mean on, a binomial count is taken from the normal curve. */
  private static final int LEAST_NORMAL_MEAN = 50;

  private final long[] sizes;
  private final long total;

  /** Each thing's group; empty unless the groups are small. */
  private final int[] groupOf;

  public Redraw(long[] sizes) {
    this.sizes = sizes;
    total = Arrays.stream(sizes).sum();
    boolean small = total <= Math.min(Integer.MAX_VALUE / 2, (long) SMALL_GROUP * sizes.length);
    groupOf = new int[small ? (int) total : 0];
    for (int group = 0, filled = 0; small && group < sizes.length; filled += (int) sizes[group++]) {
      Arrays.fill(groupOf, filled, filled + (int) sizes[group], group);
    }
  }

  /** Returns how many were drawn from each group. */
  public long[] counts(Rng random) {
    long[] counts = new long[sizes.length];
    for (int draw = 0; draw < groupOf.length; draw++) {
      counts[groupOf[random.nextInt(groupOf.length)]]++;
    }
    long drawsLeft = total - groupOf.length;
    long thingsLeft = total;
    for (int group = 0; drawsLeft > 0; group++) {
      counts[group] = binomial(drawsLeft, (double) sizes[group] / (double) thingsLeft, random);
      drawsLeft -= counts[group];
      thingsLeft -= sizes[group];
    }
    return counts;
  }

  private static long binomial(long trials, double chance, Rng random) {
    if (chance > 0.5) {
      return trials - binomial(trials, 1 - chance, random);
    }
    double mean = (double) trials * chance;
    if (mean >= LEAST_NORMAL_MEAN) {
      double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
      double normal = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
      long count = Math.round(mean + normal * Math.sqrt(mean * (1 - chance)));
      return Math.max(0, Math.min(trials, count));
    }
    double exactly = StrictMath.exp((double) trials * StrictMath.log1p(-chance));
    long count = 0;
    for (double left = random.nextDouble() - exactly;
        left > 0 && exactly > 0 && count < trials;
        left -= exactly) {
      exactly *= (double) (trials - count) / (double) (count + 1) * chance / (1 - chance);
      count++;
    }
    return count;
  }
}
