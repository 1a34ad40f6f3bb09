package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Exact solving, which another module supplies because it needs native code. */
public interface Prover {
  /** The prover, if its module is there. */
  static Optional<Prover> find() {
    return ServiceLoader.load(Prover.class, Prover.class.getClassLoader()).findFirst();
  }

  /** Throws {@link UnsupportedOperationException} if the prover cannot run here. */
  void prepare();

  /**
   * Improves the tangles' orders and bounds until each is closed or the workers say stop.
   *
   * @param heartbeat to be run on the calling thread some twenty times a second
   */
  void prove(List<Tangle> tangles, long seed, Workers workers, Runnable heartbeat);

  /** Returns an optimum by the true weights, or null if the workers say stop before its proof. */
  int @Nullable [] settle(RoundedOptimum optimum, long seed, Workers workers);

  /** Lists up to {@code limit} optimal cuts that are minimal, beginning with this true one. */
  Optima list(RoundedOptimum optimum, int limit, long seed, Workers workers);
}
