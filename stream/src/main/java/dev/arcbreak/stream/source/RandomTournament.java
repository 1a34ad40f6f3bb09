package dev.arcbreak.stream.source;

import static dev.arcbreak.stream.frame.Settings.require;

import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.util.Hashes;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Noisy comparisons among the vertices 0 to n - 1, which have a hidden order. They are made afresh
 * at each reading, in constant memory. Immutable: each setting returns a new one.
 */
public final class RandomTournament implements ArcSource {
  /** A part holds the pairs whose larger vertex is one of this many. */
  private static final int TILE = 256;

  private final int vertices;

  /** The chance that the worse of two vertices wins, by how many places they are apart. */
  private final IntToDoubleFunction upsets;

  private final long seed;
  private final int tries;
  private final double kept;
  private final int maxWeight;
  private final double erratic;
  private final Permutation ranks;

  private RandomTournament(
      int vertices,
      IntToDoubleFunction upsets,
      long seed,
      int tries,
      double kept,
      int maxWeight,
      double erratic) {
    require(vertices >= 0, "vertices must be 0 or more");
    this.vertices = vertices;
    this.upsets = upsets;
    this.seed = seed;
    this.tries = tries;
    this.kept = kept;
    this.maxWeight = maxWeight;
    this.erratic = erratic;
    this.ranks = new Permutation(vertices, new Rng(Hashes.salt(seed, "hidden order")));
  }

  /** Returns a tournament in which each arc runs against the hidden order with this probability. */
  public static RandomTournament noisy(int vertices, double flip, long seed) {
    require(flip >= 0 && flip <= 1, "flip must be from 0 to 1");
    return new RandomTournament(vertices, gap -> flip, seed, 1, 1, 1, 0);
  }

  /** Returns a tournament in which the logit of a win is {@code spread} times the gap over n. */
  public static RandomTournament bradleyTerry(int vertices, double spread, long seed) {
    require(spread >= 0 && Double.isFinite(spread), "spread must be 0 or more");
    IntToDoubleFunction upsets = gap -> 1 / (1 + StrictMath.exp(spread * gap / vertices));
    return new RandomTournament(vertices, upsets, seed, 1, 1, 1, 0);
  }

  /** Compares each pair so many times, and observes each comparison with this probability. */
  public RandomTournament comparisons(int tries, double observed) {
    require(tries > 0, "tries must be 1 or more");
    require(observed >= 0 && observed <= 1, "observed must be from 0 to 1");
    return new RandomTournament(vertices, upsets, seed, tries, observed, maxWeight, erratic);
  }

  /** Gives each arc a random whole weight from 1 to this. */
  public RandomTournament weightsUpTo(int most) {
    require(most > 0, "max-weight must be 1 or more");
    return new RandomTournament(vertices, upsets, seed, tries, kept, most, erratic);
  }

  /**
   * Makes about this share of the vertices erratic: every comparison with one of them goes the
   * other way. Their numbers of wins then mislead, and the hidden order is far from the best.
   */
  public RandomTournament erratic(double share) {
    require(share >= 0 && share <= 1, "erratic must be from 0 to 1");
    return new RandomTournament(vertices, upsets, seed, tries, kept, maxWeight, share);
  }

  /** Returns a vertex's place in the hidden order, from 0. */
  public int rankOf(int vertex) {
    return ranks.vertexAt(Objects.checkIndex(vertex, vertices));
  }

  /** Returns the weight of the arcs that run against the hidden order, by making them all. */
  public long hiddenWeight() {
    long weight = 0;
    for (int part = 0; part < parts(); part++) {
      weight += play(part, null);
    }
    return weight;
  }

  @Override
  public int parts() {
    return (int) ((vertices + TILE - 1L) / TILE);
  }

  @Override
  public OptionalLong vertexCount() {
    return OptionalLong.of(vertices);
  }

  @Override
  public void read(int part, ArcSink sink) {
    play(part, sink);
  }

  /** Makes one part's arcs, and returns the weight of its upsets. */
  private long play(int part, @Nullable ArcSink sink) {
    // Long and short parts alternate, so that the share of parts done is the share of arcs.
    int first = TILE * (part % 2 == 0 ? parts() - 1 - part / 2 : part / 2);
    int[] tileRanks = new int[Math.min(TILE, vertices - first)];
    Arrays.setAll(tileRanks, i -> rankOf(first + i));
    long salt = Hashes.salt(seed, "outcome");
    int end = first + tileRanks.length;
    long against = 0;
    for (int one = 0; one < end - 1; one++) {
      int rank = rankOf(one);
      for (int other = Math.max(first, one + 1); other < end; other++) {
        against += compare(one, other, tileRanks[other - first] - rank, salt, sink);
      }
      if (sink != null) {
        sink.reached((double) one / end);
      }
    }
    return against;
  }

  private boolean isErratic(int vertex, long salt) {
    return Hashes.uniform(Hashes.of(~salt, vertex)) < erratic;
  }

  /** The lead is positive where {@code one} is the better. */
  private long compare(int one, int other, int lead, long salt, @Nullable ArcSink sink) {
    long against = 0;
    double upset = upsets.applyAsDouble(Math.abs(lead));
    if (erratic > 0 && (isErratic(one, salt) || isErratic(other, salt))) {
      upset = 1 - upset;
    }
    long firstId = ((long) one * vertices + other) * tries;
    for (int attempt = 0; attempt < tries; attempt++) {
      long hash = Hashes.of(salt, firstId + attempt);
      if (kept < 1 && Hashes.uniform(Hashes.of(hash, 1)) >= kept) {
        continue;
      }
      // All ones for an upset; a branch here would be mispredicted half the time.
      int isUpset = (int) (Double.doubleToRawLongBits(Hashes.uniform(hash) - upset) >> 63);
      int exchange = (one ^ other) & ((lead >> 31) ^ isUpset);
      int weight = maxWeight == 1 ? 1 : 1 + Hashes.below(Hashes.of(hash, 2), maxWeight);
      against += weight & isUpset;
      if (sink != null) {
        sink.add(one ^ exchange, other ^ exchange, weight, firstId + attempt);
      }
    }
    return against;
  }
}
