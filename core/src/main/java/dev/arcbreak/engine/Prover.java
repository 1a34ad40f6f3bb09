package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.IntPredicate;

/** Exact solving, which another module supplies because it needs native code. */
public interface Prover {
  /** Finds the prover and loads its native code, or says in one line why that cannot be done. */
  static Prover load() {
    Prover prover =
        ServiceLoader.load(Prover.class, Prover.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new UnsupportedOperationException(
                        "exact solving needs the module dev.arcbreak:arcbreak-exact"));
    prover.prepare();
    return prover;
  }

  /** Throws {@link UnsupportedOperationException} if the prover cannot run here. */
  void prepare();

  /**
   * Improves the tangles' orders and bounds until each is closed or the workers say stop.
   *
   * @param heartbeat to be run on the calling thread some twenty times a second
   */
  void prove(List<Tangle> tangles, long seed, Workers workers, Runnable heartbeat);

  /**
   * Lists up to {@code limit} optimal cuts that are minimal, beginning with this order's.
   *
   * @param rounded whether an arc's true weight differs from the one in the problem
   */
  Optima list(
      Problem problem,
      IntPredicate rounded,
      int[] optimalOrder,
      int limit,
      long seed,
      Workers workers);
}
