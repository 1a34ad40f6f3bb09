package dev.arcbreak.stream.rank;

/** For each vertex, the outcomes against a few random partners, in independent sets. */
interface Samples {
  int SETS = 4;

  /** The most partners that one set has. */
  int largestSet();

  /**
   * Writes twice each partner's number, plus one if the vertex beats it; returns how many it wrote.
   */
  int partners(int vertex, int set, int[] into);
}
