package dev.arcbreak.engine;

import java.util.Arrays;

/**
 * Shares work among methods that take turns, by what each has lately gained for a unit of it. The
 * gains are counted, so the shares are the same in every run.
 */
public final class Shares {
  /** A method keeps about this share however little it gains, so that its gain is still known. */
  private static final double LEAST = 0.1;

  private final double[] shares;
  private final double[] rates;
  private boolean measured;

  /** The methods are numbered from 0, and begin with equal shares. */
  public Shares(int methods) {
    shares = new double[methods];
    rates = new double[methods];
    Arrays.fill(shares, 1.0 / methods);
  }

  /** The part of the next round that this method has earned. The parts add up to 1. */
  public double of(int method) {
    return LEAST + (1 - LEAST * shares.length) * shares[method];
  }

  /** Notes what a method gained in this round, in any unit that all the methods share. */
  public void note(int method, double gain, double work) {
    rates[method] = gain / Math.max(1, work);
  }

  /** A round counts as much as all earlier ones together, unless nothing was gained in it. */
  public void endRound() {
    double total = Arrays.stream(rates).sum();
    if (total > 0) {
      double memory = measured ? 0.5 : 0;
      Arrays.setAll(shares, i -> memory * shares[i] + (1 - memory) * rates[i] / total);
      measured = true;
    }
    Arrays.fill(rates, 0);
  }
}
