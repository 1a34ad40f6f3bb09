package dev.arcbreak.rank;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of who beats whom, as a graph with an arc from each winner to its loser. Immutable.
 *
 * <pre>{@code
 * Ranking ranking = Results.read(Path.of("league.csv")).rank();
 * String best = ranking.standings().get(0).name();
 * }</pre>
 */
public final class Results {
  /** What an arc stands for. */
  public enum Kind {
    /** One game that was won. */
    GAMES,
    /** All the voters who prefer one candidate to another. */
    BALLOTS,
    /** An entry of a matrix, or an arc of any other graph. */
    WEIGHTS
  }

  private final Kind kind;
  private final Digraph graph;
  private final List<String> names;
  private final String format;
  private final List<String> notes;
  private final Counts counts;
  private final @Nullable IntFunction<Origin> origins;

  record Counts(int[] drawsByItem, long draws, long unplayed, long voters) {}

  Results(
      Kind kind,
      Digraph graph,
      List<String> names,
      String format,
      List<String> notes,
      Counts counts,
      @Nullable IntFunction<Origin> origins) {
    this.kind = kind;
    this.graph = graph;
    this.names = names;
    this.format = format;
    this.notes = List.copyOf(notes);
    this.counts = counts;
    this.origins = origins;
  }

  static Results ofGraph(
      Kind kind, Digraph graph, List<String> names, String format, List<String> notes) {
    return new Results(kind, graph, names, format, notes, new Counts(new int[0], 0, 0, 0), null);
  }

  Results noting(List<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
    return new Results(kind, graph, names, format, all, counts, origins);
  }

  /** Reads a match table, ballots, a matrix or any other graph file, detecting all about it. */
  public static Results read(Path file) throws IOException {
    return read(Source.of(file), RankOptions.defaults());
  }

  /**
   * Reads a match table, ballots, a matrix or any other graph file.
   *
   * @throws InputException if the source is missing, malformed, ambiguous or past a limit
   */
  public static Results read(Source source, RankOptions options) throws IOException {
    return ResultFiles.read(source.replayable(), options);
  }

  /** Starts an empty list of games. */
  public static Scorebook games() {
    return new Scorebook();
  }

  /** Starts an empty set of ballots. */
  public static BallotBox ballots() {
    return new BallotBox();
  }

  /** Ranks with the default solver; {@link Ranking#of} takes any other. */
  public Ranking rank() {
    return Ranking.of(this, Arcbreak.solver()::solve);
  }

  public Kind kind() {
    return kind;
  }

  public Digraph graph() {
    return graph;
  }

  /** Returns the items' names by vertex, in the order in which the input first gives them. */
  public List<String> names() {
    return names;
  }

  /** Returns the format's name, as {@link RankOptions#format(String)} takes it. */
  public String format() {
    return format;
  }

  /** Returns short phrases on what was detected or assumed, for showing to the user. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the number of drawn games. */
  public long draws() {
    return counts.draws();
  }

  /** Returns the number of games without a result. */
  public long unplayed() {
    return counts.unplayed();
  }

  /** Returns the number of ballots, each counted as often as it was cast. */
  public long voters() {
    return counts.voters();
  }

  /** Returns the line, score and date of the game behind an arc, if a list of games was read. */
  public Optional<Origin> origin(int arc) {
    Objects.checkIndex(arc, graph.arcCount());
    return Optional.ofNullable(origins).map(known -> known.apply(arc));
  }

  int drawsOf(int item) {
    return item < counts.drawsByItem().length ? counts.drawsByItem()[item] : 0;
  }
}
