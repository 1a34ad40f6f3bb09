package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.Headings.Pair;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a match table's columns: from the options, else from the headings, else from the cells
 * where those leave one choice. What it cannot tell is an {@link IllegalArgumentException}.
 */
final class LayoutFinder {

  private final RankOptions options;
  private final List<String> header;
  private final Headings headings;
  private final Survey survey;
  private final int width;
  private final Text text;

  private LayoutFinder(Table table, List<String> header, int firstRow, RankOptions options) {
    this.options = options;
    this.header = header;
    headings = new Headings(header);
    width = header.isEmpty() ? table.width() : header.size();
    text = table.text();
    survey = new Survey(table.sample().subList(firstRow, table.sample().size()), width);
  }

  /** Returns the layout, with the table set to its first game; null if it is no match table. */
  static @Nullable Layout find(Table table, RankOptions options) throws InputException {
    if (table.evenRows() == 0) {
      return null;
    }
    int index = HeaderRow.index(table, options);
    if (index < 0) {
      return new LayoutFinder(table, List.of(), table.firstWideRow(), options).choose();
    }
    table.startAfter(index);
    return new LayoutFinder(table, table.header(), index + 1, options).choose();
  }

  private @Nullable Layout choose() throws InputException {
    String winner = options.reading().from();
    String loser = options.reading().to();
    if (winner != null && loser != null) {
      return decided(columns("--winner and --loser", List.of(winner, loser)));
    } else if (winner != null || loser != null) {
      throw new IllegalArgumentException(
          "give both --winner and --loser; for a column that says who won, give --verdict");
    } else if (!options.sides().isEmpty()) {
      return required(contested(columns("--sides", options.sides())));
    }
    Pair headed = likeliest(headings.sides());
    Pair decided = likeliest(headings.winnerAndLoser());
    Layout layout = headed == null ? null : contested(headed.leftToRight());
    if (layout != null) {
      return layout;
    } else if (decided != null && options.verdict() == null) {
      return decided(decided);
    }
    Pair sides = headed == null ? survey.sides() : null;
    layout = sides == null ? null : contested(sides);
    boolean meantAsMatches =
        options.namesMatchColumns()
            || !headings.scores().isEmpty()
            || (headed != null && headings.key(headed.first()).length() > 1)
            || (sides != null && exceedsArcs(sides));
    return meantAsMatches ? required(layout) : layout;
  }

  /** Tells whether reading the rows as winner, loser and weight would pass over a column. */
  private boolean exceedsArcs(Pair sides) {
    int[] others = survey.columns().filter(c -> !sides.has(c) && !survey.isBlank(c)).toArray();
    return others.length > 1
        || (others.length == 1 && header.isEmpty() && (others[0] != 2 || !survey.holdsNumbers(2)));
  }

  /** Names make a better ranking than the ids beside them. */
  private @Nullable Pair likeliest(List<Pair> candidates) {
    return candidates.stream()
        .min(Comparator.comparing(pair -> survey.holdsNumbers(pair.first())))
        .orElse(null);
  }

  private Layout required(@Nullable Layout layout) {
    if (layout == null) {
      throw new IllegalArgumentException(advice(header, width));
    }
    return layout;
  }

  static String advice(List<String> header, int width) {
    return "cannot tell who won each game; give --winner and --loser, or --sides with --scores or"
        + " --verdict, or for a ballot in each row --format rankings"
        + Columns.choices(header, width);
  }

  private Layout decided(Pair sides) throws InputException {
    Pair scores = givenScores();
    // Elsewhere a winner's points may be those of a ranking list.
    if (scores == null && (options.margin() || headings.key(sides.first()).endsWith("tie"))) {
      scores = firstNumeric(headings.winnerAndLoserScores(), sides);
      scores = scores == null ? oneScoreColumn(sides, true) : scores;
    }
    return layout(sides, true, scores, null, -1);
  }

  private @Nullable Layout contested(Pair sides) throws InputException {
    Pair scores = givenScores();
    String named = options.verdict();
    int verdict = named == null ? -1 : column("--verdict", named);
    if (scores == null && (verdict < 0 || options.margin())) {
      scores = headedScores(sides);
    }
    WinnerFlags flags =
        scores == null && verdict < 0 ? WinnerFlags.find(headings, survey, sides) : null;
    if (flags != null) {
      return layout(sides, false, null, flags, -1);
    } else if (scores == null && verdict < 0) {
      verdict =
          first(
              headings.columns(Headings.VERDICT),
              column ->
                  !sides.has(column)
                      && (!survey.holdsNumbers(column) || survey.holdsVerdicts(column, sides)));
    }
    if (scores == null && (verdict < 0 || options.margin())) {
      scores = evidentScores(sides);
    }
    if (scores == null && verdict < 0) {
      verdict = only(c -> !survey.holdsNumbers(c) && survey.holdsVerdicts(c, sides));
    }
    return scores == null && verdict < 0 ? null : layout(sides, false, scores, null, verdict);
  }

  private @Nullable Pair headedScores(Pair sides) {
    Pair scores = firstNumeric(headings.scores(), sides);
    if (scores != null) {
      Pair homeFirst = Objects.requireNonNullElse(headings.homeFirst(sides), sides.leftToRight());
      return homeFirst.equals(sides) ? scores : scores.turned();
    }
    scores = firstNumeric(headings.twinScores(), sides);
    return scores == null ? oneScoreColumn(sides, true) : alongside(sides, scores);
  }

  private @Nullable Pair evidentScores(Pair sides) {
    Pair both = oneScoreColumn(sides, false);
    int[] numeric =
        survey
            .columns()
            .filter(c -> !sides.has(c) && !headings.rulesOutScore(c) && survey.holdsNumbers(c))
            .toArray();
    if (both != null || numeric.length != 2) {
      return both;
    }
    Pair scores = new Pair(numeric[0], numeric[1]);
    Pair homeFirst = headings.homeFirst(scores);
    if (homeFirst != null && headings.homeFirst(sides) != null) {
      return sides.equals(headings.homeFirst(sides)) ? homeFirst : homeFirst.turned();
    }
    // Scores stand together, or each beside its side.
    boolean placed =
        numeric[1] - numeric[0] == 1
            || numeric[1] - numeric[0] == Math.abs(sides.second() - sides.first());
    return placed ? alongside(sides, scores) : null;
  }

  private static Pair alongside(Pair sides, Pair leftToRight) {
    return sides.first() < sides.second() ? leftToRight : leftToRight.turned();
  }

  private @Nullable Pair oneScoreColumn(Pair sides, boolean headed) {
    IntPredicate fits = column -> !sides.has(column) && survey.holdsScores(column);
    int column =
        headed
            ? first(headings.columns(Headings.ONE_SCORE), fits)
            : only(fits.and(c -> !survey.holdsTimes(c) && !headings.rulesOutScore(c)));
    // Scores that are all missing or all mangled should still get their own message.
    if (column < 0 && headed && headings.columns(Headings.VERDICT).isEmpty()) {
      column = first(headings.columns(Headings.ONE_SCORE), c -> !sides.has(c));
    }
    return column < 0 ? null : new Pair(column, column);
  }

  private @Nullable Pair firstNumeric(List<Pair> candidates, Pair sides) {
    return candidates.stream()
        .filter(pair -> !sides.has(pair.first()) && !sides.has(pair.second()))
        .filter(
            pair ->
                survey.holdsNumbers(pair.first())
                    || survey.holdsNumbers(pair.second())
                    || survey.isBlank(pair.first()))
        .findFirst()
        .orElse(null);
  }

  private Layout layout(
      Pair sides,
      boolean winnerFirst,
      @Nullable Pair scores,
      @Nullable WinnerFlags flags,
      int verdict)
      throws InputException {
    String named = options.reading().weight();
    IntPredicate numeric = column -> !sides.has(column) && survey.holdsNumbers(column);
    int weight = -1;
    if (named != null) {
      weight = column("--weight", named);
    } else if (options.margin() && scores == null) {
      weight = first(headings.columns(Headings.MARGIN), numeric);
      if (weight < 0) {
        throw new IllegalArgumentException(
            "--margin needs scores; name them with --scores" + Columns.choices(header, width));
      }
    } else if (!options.margin() && scores == null) {
      weight = first(headings.columns(Headings.WEIGHT), numeric);
    }
    int date = first(headings.columns(Headings.DATE), column -> true);
    return new Layout(
        header,
        sides,
        winnerFirst,
        scores,
        flags,
        verdict,
        options.reading().unweighted() ? -1 : weight,
        date < 0 ? only(survey::holdsDates) : date);
  }

  private static int first(List<Integer> columns, IntPredicate fits) {
    return columns.stream().filter(fits::test).findFirst().orElse(-1);
  }

  private int only(IntPredicate fits) {
    int[] columns = survey.columns().filter(fits).toArray();
    return columns.length == 1 ? columns[0] : -1;
  }

  private Pair columns(String flag, List<String> names) throws InputException {
    Pair pair = new Pair(column(flag, names.get(0)), column(flag, names.get(names.size() - 1)));
    if (names.size() > 1 && pair.first() == pair.second()) {
      throw new IllegalArgumentException(flag + " must name two different columns");
    }
    return pair;
  }

  private int column(String flag, String name) throws InputException {
    return Columns.find(flag, name.strip(), header, width, text);
  }

  private @Nullable Pair givenScores() throws InputException {
    return options.scores().isEmpty() ? null : columns("--scores", options.scores());
  }
}
