package dev.arcbreak.exact;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Prover;
import dev.arcbreak.engine.RoundedOptimum;
import dev.arcbreak.engine.Tangle;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The service that {@code core} looks for. It is no part of the API. */
public final class ExactProver implements Prover {
  private static final long FIRST_ROUND_WORK = 200_000_000;
  private static final double ROUND_GROWTH = 1.6;

  /** For the service loader. */
  public ExactProver() {}

  @Override
  public void prepare() {
    NativeCode.check();
  }

  @Override
  public void prove(List<Tangle> tangles, long seed, Workers workers, Runnable heartbeat) {
    AtomicBoolean abandoned = new AtomicBoolean();
    WatchedCall.call(
        () -> runRounds(tangles, seed, workers.until(abandoned::get)),
        heartbeat,
        () -> abandoned.set(true));
  }

  /** Rounds grow, so that a hard tangle holds up no easy one. Returns whether all are closed. */
  private static boolean runRounds(List<Tangle> tangles, long seed, Workers workers) {
    TangleProof[] proofs = new TangleProof[tangles.size()];
    for (double work = FIRST_ROUND_WORK; !workers.shouldStop(); work *= ROUND_GROWTH) {
      int[] open = IntList.where(proofs.length, i -> tangles.get(i).isOpen());
      if (open.length == 0) {
        return true;
      }
      long share = (long) work;
      workers.runJobs(
          open,
          (team, i) -> {
            if (!team.shouldStop()) {
              proofs[i] =
                  proofs[i] == null
                      ? new TangleProof(tangles.get(i), Rng.derive(seed, i))
                      : proofs[i];
              proofs[i].runRound(share, team);
              proofs[i] = tangles.get(i).isOpen() ? proofs[i] : null;
            }
          });
    }
    return false;
  }

  @Override
  public int @Nullable [] settle(RoundedOptimum optimum, long seed, Workers workers) {
    return new InputComponents(optimum).lightestOrder(seed, workers);
  }

  @Override
  public Optima list(RoundedOptimum optimum, int limit, long seed, Workers workers) {
    return new InputComponents(optimum).upTo(limit, seed, workers);
  }
}
