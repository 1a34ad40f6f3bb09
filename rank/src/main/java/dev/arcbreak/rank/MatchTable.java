package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.Headings.Pair;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each game. */
final class MatchTable {
  private static final int MOST_VERDICT_WORDS = 100;

  private final Table table;
  private final Layout layout;
  private final Decimals decimals;
  private final GameLog log;
  private final boolean mayBeWeighed;
  private final @Nullable Verdicts verdicts;

  /** A column that may name the winner although the scores decide, or -1. */
  private final int unusedVerdict;

  private final List<String> warnings = new ArrayList<>();

  MatchTable(Table table, Layout layout, RankOptions options) throws IOException {
    this.table = table;
    this.layout = layout;
    decimals = table.decimals(options.reading().decimalMark());
    log = new GameLog(options);
    mayBeWeighed =
        layout.weight() < 0 && layout.scores() == null && !options.reading().unweighted();
    verdicts = layout.verdict() < 0 ? null : surveyVerdicts(table.text(), options);
    unusedVerdict =
        new Headings(layout.header())
            .columns(Headings.VERDICT).stream()
                .filter(layout.unused()::contains)
                .findFirst()
                .orElse(-1);
  }

  /** A pass of its own, since the last row's word may decide what the first one's means. */
  private Verdicts surveyVerdicts(Text text, RankOptions options) throws IOException {
    Set<String> cells = new HashSet<>();
    Pair sides = layout.sides();
    try (Text again = Text.open(text.source(), options.reading().encoding())) {
      Table rows = ResultTables.open(again, options);
      LayoutFinder.find(rows, options);
      while (rows.next() && cells.size() < MOST_VERDICT_WORDS) {
        String cell = name(rows, layout.verdict());
        if (Verdicts.named(cell, name(rows, sides.first()), name(rows, sides.second())) == 0) {
          cells.add(cell);
        }
      }
    }
    Set<String> words = Set.copyOf(cells.stream().map(Verdicts::word).toList());
    return new Verdicts(words, new Headings(layout.header()), sides, layout.verdict());
  }

  private static String name(Table rows, int column) {
    return Words.trim(rows.name(column));
  }

  Results read() throws IOException {
    while (table.next()) {
      try {
        addRow();
      } catch (IllegalArgumentException fault) {
        throw table.error(String.valueOf(fault.getMessage()));
      }
    }
    List<String> notes = new ArrayList<>(List.of(table.describe(), layout.describe()));
    if (verdicts != null && !verdicts.assumptions().isEmpty()) {
      notes.add(verdicts.assumptions());
    }
    if (!layout.unused().isEmpty()) {
      notes.add("not used: " + Words.some(layout.unused().stream().map(layout::label).toList()));
    }
    Headings headings = new Headings(layout.header());
    layout.unused().stream()
        .filter(column -> mayBeWeighed && Headings.COUNT.contains(headings.key(column)))
        .map(
            column ->
                "each row counts as one game; if "
                    + layout.label(column)
                    + " says how many it stands for, give --weight "
                    + (column + 1))
        .forEach(warnings::add);
    boolean counts = layout.weight() >= 0 && Headings.COUNT.contains(headings.key(layout.weight()));
    return log.build(new Reading(ResultFiles.MATCHES, notes).warning(warnings), counts);
  }

  private void addRow() {
    String first = name(table, layout.sides().first());
    String second = name(table, layout.sides().second());
    if (layout.winnerFirst() && isDraw(first) && (isDraw(second) || Score.isUnplayed(second))) {
      log.drawBetweenUnknownSides(weight(0));
      return;
    }
    Score score = score();
    Integer sign = sign(first, second, score);
    if (sign == null) {
      log.unplayed();
    } else if (first.isEmpty() || second.isEmpty()) {
      int column = first.isEmpty() ? layout.sides().first() : layout.sides().second();
      throw new IllegalArgumentException(
          "the cell in " + layout.label(column) + " is empty; fill it in or remove the row");
    } else {
      if (unusedVerdict >= 0
          && warnings.isEmpty()
          && sign * Verdicts.named(name(table, unusedVerdict), first, second) < 0) {
        warnings.add(
            "the score on line "
                + table.line()
                + " contradicts "
                + layout.label(unusedVerdict)
                + "; if that column is right, give --verdict "
                + (unusedVerdict + 1));
      }
      String date = layout.date() < 0 ? "" : table.cell(layout.date());
      log.add(new GameLog.Game(first, second, score, date, table.line()), sign, weight(sign));
    }
  }

  private static boolean isDraw(String winner) {
    return winner.equalsIgnoreCase("draw") || winner.equalsIgnoreCase("tie");
  }

  private @Nullable Integer sign(String first, String second, @Nullable Score score) {
    WinnerFlags flags = layout.flags();
    if (flags != null) {
      return flags.sign(table::cell);
    } else if (verdicts != null) {
      return verdicts.sign(name(table, layout.verdict()), first, second);
    } else if (layout.scores() != null && score == null) {
      return null;
    } else if (score != null) {
      return layout.winnerFirst() ? Math.abs(score.sign()) : score.sign();
    }
    return first.equals(second) && Score.isUnplayed(first) ? null : 1;
  }

  private @Nullable Score score() {
    Pair columns = layout.scores();
    if (columns == null) {
      return null;
    }
    String first = table.cell(columns.first());
    String second = table.cell(columns.second());
    if (Score.isUnplayed(first) && Score.isUnplayed(second)) {
      return null;
    } else if (Score.isUnplayed(first) || Score.isUnplayed(second)) {
      throw new IllegalArgumentException(
          "only one side has a score; fill in the other, or leave both empty for an unplayed game");
    } else if (columns.first() != columns.second()) {
      return new Score(
          Score.number("score", first, decimals), Score.number("score", second, decimals));
    }
    Score score = Score.inOneCell(first);
    if (score == null) {
      throw new IllegalArgumentException(
          InputException.quote(first)
              + " is not a score such as 2-1; if a spreadsheet made a date of it, save the column"
              + " as text");
    }
    // Beside a winner and a loser, a score may still be written home side first.
    return layout.winnerFirst() && score.sign() < 0 ? score.turned() : score;
  }

  private BigDecimal weight(int sign) {
    if (layout.weight() < 0 || (sign == 0 && Score.isUnplayed(table.cell(layout.weight())))) {
      return BigDecimal.ONE;
    }
    BigDecimal weight = Score.number("weight", table.cell(layout.weight()), decimals);
    if (weight.signum() < 0) {
      throw new IllegalArgumentException(
          "the weight is negative; correct it, or give --unweighted to count wins");
    }
    return weight;
  }
}
