package dev.arcbreak.rank;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.text.Checks;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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

  private final Digraph graph;
  private final List<String> names;
  private final Reading reading;
  private final List<String> notes;

  /** A matrix of weights has none. */
  final @Nullable Evidence evidence;

  Results(
      Digraph graph,
      List<String> names,
      @Nullable Evidence evidence,
      Reading reading,
      List<String> notes) {
    this.graph = graph;
    this.names = names;
    this.evidence = evidence;
    this.reading = reading;
    this.notes = List.copyOf(notes);
  }

  Results(Digraph graph, List<String> names, @Nullable Evidence evidence, String format) {
    this(graph, names, evidence, Reading.OPEN.with("format", format), List.of());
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
    return ResultFiles.read(source.replayable(), options.reading);
  }

  /** Starts an empty list of games. */
  public static Scorebook games() {
    return new Scorebook(Reading.OPEN);
  }

  /** Starts an empty set of ballots. */
  public static BallotBox ballots() {
    return new BallotBox(Reading.OPEN);
  }

  /** Ranks as {@code arcbreak rank} does without flags; {@link Ranker} has the settings. */
  public Ranking rank() {
    return Ranker.of(Arcbreak.solver()).rank(this);
  }

  /**
   * Leaves out the items that have fewer games, or stand on fewer ballots, and all their results.
   * Games are counted once, beforehand, so an item that stays may be left with fewer.
   *
   * @throws IllegalArgumentException if the number is negative, or positive for a matrix of weights
   */
  public Results withMinGames(long least) {
    Checks.require(least >= 0, "--min-games must be 0 or more, not " + least);
    if (least == 0) {
      return this;
    } else if (evidence == null) {
      throw new IllegalArgumentException("--min-games needs games or ballots, and not weights");
    }
    long[] games = evidence.appearances();
    int[] stay = IntStream.range(0, games.length).filter(item -> games[item] >= least).toArray();
    List<String> kept = Arrays.stream(stay).mapToObj(names::get).toList();
    Evidence fewer = evidence.among(item -> Arrays.binarySearch(stay, item), stay.length);
    List<String> more = new ArrayList<>(notes);
    String others = Figures.count(names.size() - kept.size(), "item");
    more.add("left out " + others + " with fewer than " + Figures.count(least, unit()));
    return new Results(fewer.graph(), kept, fewer, reading.with("minGames", least), more);
  }

  public Kind kind() {
    return evidence == null ? Kind.WEIGHTS : evidence instanceof Games ? Kind.GAMES : Kind.BALLOTS;
  }

  public Digraph graph() {
    return graph;
  }

  /** Returns the items' names by vertex, in the order in which the input first gives them. */
  public List<String> names() {
    return names;
  }

  /** Returns the format's name, as {@code --format} takes it. */
  public String format() {
    return String.valueOf(reading.get("format"));
  }

  /** Returns short phrases on what was detected or assumed, for showing to the user. */
  public List<String> notes() {
    return notes;
  }

  /** The whole reading, by which a stored result reads the file in the same way again. */
  Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>(reading.words());
    options.replaceAll(
        (word, text) -> List.of("true", "false").contains(text) ? text.equals("true") : text);
    options.computeIfPresent("minGames", (word, text) -> Long.valueOf(text.toString()));
    return options;
  }

  /** Returns the number of drawn games. */
  public long draws() {
    return evidence instanceof Games games ? games.draws() : 0;
  }

  /** Returns the number of games without a result. */
  public long unplayed() {
    return evidence instanceof Games games ? games.unplayed() : 0;
  }

  /** Returns the number of ballots, each counted as often as it was cast. */
  public long voters() {
    return evidence instanceof Ballots ballots ? ballots.size() : 0;
  }

  /** Returns the line, score and date of the game behind an arc, if a list of games was read. */
  public Optional<Origin> origin(int arc) {
    Objects.checkIndex(arc, graph.arcCount());
    return Optional.ofNullable(evidence instanceof Games games ? games.origins().get(arc) : null)
        .map(game -> new Origin(game.line(), Objects.toString(game.score(), ""), game.date()));
  }

  String unit() {
    return kind() == Kind.BALLOTS ? "ballot" : "game";
  }

  /** The number of games or ballots. */
  long size() {
    return evidence == null ? 0 : evidence.size();
  }
}
