package dev.arcbreak.rank.order;

import java.util.Arrays;
import java.util.List;

/**
 * Where the items stood in the resamples, less the best and the worst twentieth. Places count from
 * 0.
 *
 * <p>Resamples only repeat what happened, so an unbeaten item is unbeaten in all of them. Each
 * interval of strength is therefore stretched to hold the one that the standard error gives.
 */
public record Spread(int resamples, List<Range> ranges) {
  public static final Spread NONE = new Spread(0, List.of());

  private static final int TAILS = 20;

  /** A twentieth of the normal curve lies beyond this many standard errors. */
  private static final double ERRORS_TO_TAIL = 1.645;

  /** One resample, by item. */
  record Sample(int[] place, double[] strength) {}

  /** One item's places and strengths, and how often it came first. */
  public record Range(int best, int worst, int firsts, double weakest, double strongest) {}

  /** In an order by strength, the places also hold those that the standard error allows. */
  static Spread of(List<Sample> samples, BradleyTerry.Fit fit, boolean byStrength) {
    double[] ascending = Arrays.stream(fit.strength()).sorted().toArray();
    int low = samples.size() / TAILS;
    int high = samples.size() - 1 - low;
    Range[] ranges = new Range[ascending.length];
    Arrays.setAll(
        ranges,
        item -> {
          int[] places = samples.stream().mapToInt(s -> s.place()[item]).sorted().toArray();
          double[] strengths =
              samples.stream().mapToDouble(s -> s.strength()[item]).sorted().toArray();
          double weakest = fit.strength()[item] - ERRORS_TO_TAIL * fit.error()[item];
          double strongest = fit.strength()[item] + ERRORS_TO_TAIL * fit.error()[item];
          return new Range(
              byStrength ? Math.min(places[low], above(strongest, ascending)) : places[low],
              byStrength ? Math.max(places[high], above(weakest, ascending) - 1) : places[high],
              (int) Arrays.stream(places).filter(place -> place == 0).count(),
              Math.min(strengths[low], weakest),
              Math.max(strengths[high], strongest));
        });
    return new Spread(samples.size(), List.of(ranges));
  }

  private static int above(double strength, double[] ascending) {
    return ascending.length - Math.abs(Arrays.binarySearch(ascending, strength) + 1);
  }
}
