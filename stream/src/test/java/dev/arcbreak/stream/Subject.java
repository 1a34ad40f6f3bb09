package dev.arcbreak.stream;

import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import dev.arcbreak.stream.source.RandomDigraph;
import dev.arcbreak.stream.source.RandomTournament;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * One algorithm on one input, with the passes and the words of state that it may take.
 *
 * @param words by the algorithm's formula, and so far fewer than the input takes
 */
record Subject(
    String name,
    List<Arc> arcs,
    int passes,
    long words,
    BiFunction<PassRunner, StreamOptions, Answer> algorithm) {
  private static final int N = 200;
  private static final int SPARSE = 6000;

  record Answer(RunReport report, Object result) {}

  Answer run(PassRunner runner, StreamOptions options) {
    return algorithm.apply(runner, options.passes(passes));
  }

  @Override
  public String toString() {
    return name;
  }

  static List<Subject> all() {
    List<Arc> weighted =
        Arc.random(new Random(1), N, 12_000, 90).stream()
            .map(arc -> new Arc(arc.from(), arc.to(), arc.weight() / 100, arc.id()))
            .toList();
    return Stream.concat(rankings(weighted).stream(), cuts(weighted).stream()).toList();
  }

  private static List<Subject> rankings(List<Arc> weighted) {
    List<Arc> games = Arc.listOf(RandomTournament.noisy(N, 0.1, 1));
    List<Arc> few = Arc.listOf(RandomTournament.noisy(40, 0.1, 1));
    return List.of(
        rank("wins", weighted, 1, 6 * N, Ranker.of(Ranker.Method.WINS)),
        rank("refine", weighted, 4, 12 * N, Ranker.of(Ranker.Method.REFINE).counters(8)),
        rank("kwiksort", games, 3, 5 * N, Ranker.of(Ranker.Method.KWIKSORT)),
        rank("ptas", games, 4, 20 * N, Ranker.of(Ranker.Method.PTAS).counters(8)),
        rank(
            "dense ptas", games, 4, 20 * N, Ranker.of(Ranker.Method.PTAS).counters(8).epsilon(0.1)),
        rank(
            "ranking sketch",
            few,
            2,
            101 + 12 * 40,
            Ranker.of(Ranker.Method.SKETCH).rows(101).block(4).samples(4)),
        new Subject(
            "path",
            games,
            3,
            8 * N,
            (runner, options) -> of(Tournaments.pathOn(runner, options.vertices(N)))),
        new Subject(
            "path of unstated size",
            games,
            2,
            34 * N,
            (runner, options) -> of(Tournaments.pathOn(runner, options))),
        new Subject(
            "scc by wins",
            games,
            1,
            3 * N,
            (runner, options) -> of(Tournaments.componentsOn(runner, options))),
        new Subject(
            "scc by path",
            games,
            4,
            17 * N,
            (runner, options) -> of(Tournaments.componentsByPathOn(runner, options))));
  }

  private static List<Subject> cuts(List<Arc> weighted) {
    List<Arc> dense = Arc.listOf(RandomDigraph.plantedCut(N, 12_000, 0.3, 1));
    List<Arc> sparse = Arc.listOf(RandomDigraph.boundedDegree(SPARSE, 3, 1));
    return List.of(
        dicut("auto", weighted, 4, 10 * N, DicutEstimator.of(DicutEstimator.Method.AUTO)),
        dicut("auto cut", dense, 4, 5 * N, DicutEstimator.of(DicutEstimator.Method.AUTO).withCut()),
        dicut("local", weighted, 4, 10 * N, DicutEstimator.of(DicutEstimator.Method.LOCAL)),
        dicut(
            "local cut",
            dense,
            8,
            5 * N,
            DicutEstimator.of(DicutEstimator.Method.LOCAL).colours(3).withCut()),
        dicut(
            "local-sampled",
            dense,
            4,
            18 * N,
            DicutEstimator.of(DicutEstimator.Method.LOCAL_SAMPLED).samples(100)),
        dicut(
            "thinned one-pass",
            sparse,
            1,
            5 * SPARSE / 2,
            DicutEstimator.of(DicutEstimator.Method.ONE_PASS)),
        dicut(
            "one-pass",
            sparse,
            1,
            5 * SPARSE / 4,
            DicutEstimator.of(DicutEstimator.Method.ONE_PASS).rate(0.25)),
        dicut(
            "random-order",
            sparse,
            1,
            42 * 100,
            DicutEstimator.of(DicutEstimator.Method.RANDOM_ORDER).samples(100)),
        dicut(
            "oblivious cut",
            dense,
            2,
            2 * N,
            DicutEstimator.of(DicutEstimator.Method.OBLIVIOUS).withCut()),
        dicut(
            "sampled oblivious",
            dense,
            2,
            7 * 100,
            DicutEstimator.of(DicutEstimator.Method.OBLIVIOUS).samples(100)),
        dicut(
            "shuffled oblivious",
            dense,
            1,
            7 * 100,
            DicutEstimator.of(DicutEstimator.Method.OBLIVIOUS).samples(100)),
        dicut("bias", dense, 1, 2 * N, DicutEstimator.of(DicutEstimator.Method.BIAS)),
        dicut(
            "bias sketch",
            weighted,
            1,
            65,
            DicutEstimator.of(DicutEstimator.Method.SKETCH).rows(65)),
        dicut(
            "sample",
            dense,
            2,
            3 * 500,
            DicutEstimator.of(DicutEstimator.Method.SAMPLE).samples(500)));
  }

  private static Subject rank(String name, List<Arc> arcs, int passes, long words, Ranker ranker) {
    return new Subject(
        name, arcs, passes, words, (runner, options) -> of(ranker.rankOn(runner, options)));
  }

  private static Subject dicut(
      String name, List<Arc> arcs, int passes, long words, DicutEstimator estimator) {
    return new Subject(
        name,
        arcs,
        passes,
        words,
        (runner, options) -> {
          Dicut cut = estimator.estimateOn(runner, options);
          return new Answer(
              cut.report(),
              List.of(cut.value(), cut.standardError(), cut.upperBound(), cut.source()));
        });
  }

  private static Answer of(Ranking ranking) {
    return new Answer(ranking.report(), List.of(ranking.order(), ranking.weight()));
  }

  private static Answer of(Components components) {
    return new Answer(components.report(), components.members());
  }
}
