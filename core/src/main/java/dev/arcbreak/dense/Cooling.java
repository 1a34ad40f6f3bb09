package dev.arcbreak.dense;

import dev.arcbreak.graph.Rng;

/** A geometric fall of temperature fitted to a component's weights, and the noise that it makes. */
final class Cooling {
  private static final double HOT_PER_ROOT_MEAN_SQUARE = 2.5;
  private static final double COLD_PER_MEAN = 0.2;

  /** Keeps noise, which is below 2<sup>6</sup> temperatures, from overflowing a gain. */
  private static final double HOTTEST = 0x1p54;

  private static final int SPARE_SAMPLES = 1024;

  private final double hot;
  private final double cold;
  private final double[] gumbel;

  Cooling(Margins margins, Rng rng) {
    hot = Math.min(HOTTEST, HOT_PER_ROOT_MEAN_SQUARE * margins.rootMeanSquareWeight());
    cold = Math.min(hot, COLD_PER_MEAN * margins.meanWeight());
    gumbel = new double[2 * margins.size() + SPARE_SAMPLES];
    for (int i = 0; i < gumbel.length; i++) {
      gumbel[i] = -StrictMath.log(-StrictMath.log(Math.max(0x1p-53, rng.nextDouble())));
    }
  }

  /** The temperature when this share of the cooling is done. */
  double temperature(double share) {
    return hot * StrictMath.exp(Math.min(1, share) * StrictMath.log(cold / hot));
  }

  /** Fills an array of twice the component's size with Gumbel noise. */
  void fill(long[] noise, double temperature, Rng rng) {
    int offset = rng.nextInt(SPARE_SAMPLES);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (long) (gumbel[offset + i] * temperature);
    }
  }
}
