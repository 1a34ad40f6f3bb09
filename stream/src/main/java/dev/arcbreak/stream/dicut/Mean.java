package dev.arcbreak.stream.dicut;

/** The mean of a sample, with its standard error. */
final class Mean {
  /** That of a score from 0 to 1 at most; it stands in where the sample is too small to tell. */
  private static final double WIDEST_VARIANCE = 0.25;

  private static final int TELLING = 30;

  private long count;
  private double sum;
  private double squares;

  void add(double score) {
    count++;
    sum += score;
    squares += score * score;
  }

  double value() {
    return sum / count;
  }

  double standardError() {
    double variance = Math.max(0, squares - sum * value()) / Math.max(1.0, count - 1.0);
    return Math.sqrt(Math.max(variance, count < TELLING ? WIDEST_VARIANCE : 0) / count);
  }

  /** For independent scores. */
  Estimate estimate() {
    return new Estimate(value(), standardError(), 1.0 / count);
  }

  Estimate estimateAmong(long all) {
    return new Estimate(value(), standardErrorAmong(all), 1.0 / count - 1.0 / all);
  }

  /** For a sample drawn without replacement from so many fixed scores. */
  double standardErrorAmong(long all) {
    return standardError() * Math.sqrt(1 - (double) count / all);
  }
}
