package dev.arcbreak.cli.solve;

import dev.arcbreak.Digraph;
import dev.arcbreak.Tangles;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Finds the tangles for the summary, while one thread prints a long answer. */
final class TangleCount {
  private static final int MANY_ARCS = 1_000_000;

  private TangleCount() {}

  static Supplier<Tangles> start(Digraph graph, int threads) {
    if (threads == 1 || graph.arcCount() < MANY_ARCS) {
      return () -> Tangles.of(graph, threads);
    }
    CompletableFuture<Tangles> found =
        CompletableFuture.supplyAsync(() -> Tangles.of(graph, threads));
    return () -> {
      try {
        return found.join();
      } catch (CompletionException failed) {
        // Running out of memory has a message of its own.
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed;
      }
    };
  }
}
