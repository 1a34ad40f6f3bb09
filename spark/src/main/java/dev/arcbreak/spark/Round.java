package dev.arcbreak.spark;

/**
 * A round of the search that has just been completed and saved.
 *
 * @param number from 1; a resumed search goes on counting
 * @param weight what its order cuts, in the search's rounded weights; the best round's is the
 *     answer
 * @param windowVertices the most vertices that any window held
 * @param windowArcs the most arcs that any window held
 */
public record Round(int number, double weight, int windowVertices, int windowArcs) {}
