package dev.arcbreak.rank;

import dev.arcbreak.io.ReadOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read results. Immutable; whatever is not set is detected. A column is given by its
 * heading, or by its number from 1.
 */
public final class RankOptions {
  private ReadOptions reading = ReadOptions.defaults();
  private @Nullable String format;
  private List<String> sides = List.of();
  private List<String> scores = List.of();
  private @Nullable String verdict;
  private boolean margin;
  private boolean unrankedLast;
  private long minGames;
  private boolean detected;
  private @Nullable String item;
  private List<String> contest = List.of();
  private List<String> values = List.of();
  private @Nullable Boolean lowWins;

  private RankOptions() {}

  /** Returns the options that detect everything. */
  public static RankOptions defaults() {
    return new RankOptions();
  }

  /**
   * Reads options by the names that a stored result gives them, such as {@code sides} and {@code
   * unrankedLast}. Other keys are passed over.
   *
   * @throws IllegalArgumentException if a value is not one that its option takes
   */
  public static RankOptions of(Map<String, String> given) {
    return RankOptionWords.parse(given);
  }

  /**
   * Tells whether a stored result's options need {@link Results#read} rather than a graph reader.
   */
  public static boolean isNeededFor(Map<String, String> stored) {
    return stored.containsKey("minGames")
        || ResultFiles.OWN_FORMATS.contains(stored.getOrDefault("format", ""));
  }

  private RankOptions copy() {
    RankOptions next = new RankOptions();
    next.reading = reading;
    next.format = format;
    next.sides = sides;
    next.scores = scores;
    next.verdict = verdict;
    next.margin = margin;
    next.unrankedLast = unrankedLast;
    next.minGames = minGames;
    next.detected = detected;
    next.item = item;
    next.contest = contest;
    next.values = values;
    next.lowWins = lowWins;
    return next;
  }

  /**
   * Sets what all files share, such as the encoding. Its {@link ReadOptions#fields fields} are a
   * match table's winner, loser and weight.
   */
  public RankOptions reading(ReadOptions reading) {
    RankOptions next = copy();
    next.reading = reading;
    return next;
  }

  ReadOptions reading() {
    return reading;
  }

  /**
   * Sets the format: {@code matches}, {@code score-lines}, {@code ballots}, {@code rankings},
   * {@code preflib}, {@code wmd} or that of any graph file; null detects it.
   */
  public RankOptions format(@Nullable String format) {
    RankOptions next = copy();
    next.format = format;
    next.detected = false;
    return next;
  }

  /** Records that the format was found by detection, which leaves the rest of that at work. */
  RankOptions detected(boolean found) {
    RankOptions next = copy();
    next.detected = found;
    return next;
  }

  boolean isDetected() {
    return detected;
  }

  @Nullable String format() {
    return format;
  }

  /** Names the columns of the two sides that met. */
  public RankOptions sides(String first, String second) {
    RankOptions next = copy();
    next.sides = List.of(first, second);
    return next;
  }

  List<String> sides() {
    return sides;
  }

  /** Names the columns of the two sides' scores, in the sides' order. */
  public RankOptions scores(String first, String second) {
    RankOptions next = copy();
    next.scores = List.of(first, second);
    return next;
  }

  List<String> scores() {
    return scores;
  }

  /** Names the one column that holds both scores, such as {@code 2-1}. */
  public RankOptions score(String column) {
    RankOptions next = copy();
    next.scores = List.of(column);
    return next;
  }

  /** Names the column that says which side won. */
  public RankOptions verdict(String column) {
    RankOptions next = copy();
    next.verdict = column;
    return next;
  }

  @Nullable String verdict() {
    return verdict;
  }

  /** In a table of places or scores, names the column that says which item a row is about. */
  public RankOptions item(String column) {
    RankOptions next = copy();
    next.item = column;
    return next;
  }

  @Nullable String item() {
    return item;
  }

  /** Names the columns that say which voter, race or task a row is about. */
  public RankOptions contest(List<String> columns) {
    RankOptions next = copy();
    next.contest = List.copyOf(columns);
    return next;
  }

  List<String> contest() {
    return contest;
  }

  /** Names the columns of choices, places or scores; one such as {@code 3-5} is a range. */
  public RankOptions values(List<String> columns) {
    RankOptions next = copy();
    next.values = List.copyOf(columns);
    return next;
  }

  List<String> values() {
    return values;
  }

  /** Says whether the lowest or the highest of such values is the best. */
  public RankOptions lowWins(boolean low) {
    RankOptions next = copy();
    next.lowWins = low;
    return next;
  }

  @Nullable Boolean lowWins() {
    return lowWins;
  }

  /** Tells whether a column is named that only a table of rankings has. */
  boolean namesContestColumns() {
    return item != null || !contest.isEmpty() || !values.isEmpty();
  }

  /** Makes a win weigh the difference of the scores. */
  public RankOptions margin(boolean margin) {
    RankOptions next = copy();
    next.margin = margin;
    return next;
  }

  boolean margin() {
    return margin;
  }

  /** Makes each ballot rank the candidates that it leaves out last. */
  public RankOptions unrankedLast(boolean unrankedLast) {
    RankOptions next = copy();
    next.unrankedLast = unrankedLast;
    return next;
  }

  boolean unrankedLast() {
    return unrankedLast;
  }

  /** Leaves out the items with fewer games or ballots, as {@link Results#withMinGames} does. */
  public RankOptions minGames(long games) {
    RankOptions next = copy();
    next.minGames = games;
    return next;
  }

  long minGames() {
    return minGames;
  }

  /** Tells whether a column is named that only a match table has. */
  boolean namesMatchColumns() {
    return !sides.isEmpty() || !scores.isEmpty() || verdict != null;
  }
}
