package dev.arcbreak.rank.contests;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.contests.Marks.Look;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Places or scores with the items along one side and the contests along the other. */
final class Grid implements Shape {
  /** What each row stands for. */
  enum Rows {
    ITEMS,
    CONTESTS,
    UNKNOWN
  }

  private record Row(String name, long count, double[] values, long line) {}

  private static final int HIGHEST_RATING = 10;

  private final Sheet sheet;
  private final int label;
  private final List<Integer> columns;
  private final Rows meant;
  private final List<Row> rows = new ArrayList<>();

  /** The label is the column that says whose row it is, or -1. */
  Grid(Sheet sheet, int label, List<Integer> columns, Rows meant) {
    this.sheet = sheet;
    this.label = label;
    this.columns = columns;
    this.meant = meant;
  }

  @Override
  public void read(Poll poll) throws IOException {
    int count = meant == Rows.ITEMS ? -1 : sheet.countColumn(columns);
    sheet.forEachRow(
        false,
        () -> {
          double[] values = columns.stream().mapToDouble(sheet::value).toArray();
          rows.add(
              new Row(
                  label < 0 ? "" : sheet.text(label), sheet.count(count), values, sheet.line()));
        });
    if (meant == Rows.UNKNOWN
        ? rowsAreContests()
        : (meant == Rows.CONTESTS) != placesContradictHeading()) {
      readAcross(poll, count);
    } else {
      readDown(poll);
    }
  }

  private List<double[]> across() {
    return rows.stream().map(Row::values).toList();
  }

  private List<double[]> down() {
    return IntStream.range(0, columns.size())
        .mapToObj(i -> rows.stream().mapToDouble(row -> row.values()[i]).toArray())
        .toList();
  }

  /** Teams can be the voters, and participants the items: places that run the other way show it. */
  private boolean placesContradictHeading() {
    Wishes wishes = sheet.wishes();
    if (label < 0
        || wishes.item() != null
        || !wishes.contest().isEmpty()
        || !sheet.hasNoRepeats(label)
        || Cue.STAMP.fits(sheet.heading(label))
        || Math.min(rows.size(), columns.size()) < 3) {
      return false;
    }
    Look asMeant = Look.ofMost(meant == Rows.CONTESTS ? across() : down());
    Look turned = Look.ofMost(meant == Rows.CONTESTS ? down() : across());
    return turned == Look.PLACES
        && asMeant != Look.PLACES
        && Question.of(sheet.heading(columns.get(0))).text().isEmpty();
  }

  private boolean rowsAreContests() {
    Look across = Look.ofMost(across());
    Look down = Look.ofMost(down());
    boolean contests = across.compareTo(down) > 0 && across.compareTo(Look.TIED_PLACES) >= 0;
    if (across == down || (contests ? across : down).compareTo(Look.TIED_PLACES) < 0) {
      // Nearly every table of scores has the items down its side, under a blank or under Name.
      boolean ratings =
          across().stream()
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .allMatch(v -> v == Math.rint(v) && v <= HIGHEST_RATING);
      boolean usual =
          !ratings && (sheet.heading(label).isEmpty() || Cue.NAME.fits(sheet.heading(label)));
      String flags = "--contest " + (label + 1) + " ranks the columns instead";
      if (usual) {
        sheet.findings().note(flags);
      } else {
        sheet
            .findings()
            .warn("took each row for an item, as --item " + (label + 1) + " does; " + flags);
      }
    }
    return contests;
  }

  private void readAcross(Poll poll, int count) {
    List<Question> questions = columns.stream().map(c -> Question.of(sheet.heading(c))).toList();
    boolean oneQuestion = questions.stream().map(Question::text).distinct().count() == 1;
    List<String> names = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      names.add(
          sheet.unified(oneQuestion ? questions.get(i).item() : sheet.heading(columns.get(i))));
    }
    if (new HashSet<>(names).size() < names.size() || names.contains("")) {
      throw new IllegalArgumentException(
          "each of the columns "
              + sheet.labels(columns)
              + " needs a heading of its own; correct them, or choose columns with --values");
    }
    Direction direction =
        Direction.of(sheet, columns, oneQuestion ? questions.get(0).text() : "", across());
    names.forEach(poll::candidate);
    rows.forEach(
        row -> poll.add(row.count(), Marks.tiers(names, row.values(), direction.lowWins())));
    sheet.describe(
        "a ballot in each row, with " + direction.words() + " for " + sheet.labels(columns),
        columns,
        count);
  }

  private void readDown(Poll poll) throws InputException {
    // A closing row of means or totals is no item.
    if (rows.size() > 2 && Cue.NO_CONTEST.fits(rows.get(rows.size() - 1).name())) {
      sheet
          .findings()
          .note("left out the row " + InputException.quote(rows.remove(rows.size() - 1).name()));
    }
    List<String> names = rows.stream().map(row -> sheet.unified(row.name())).toList();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty() || !seen.add(names.get(i))) {
        throw sheet.error(
            rows.get(i).line(),
            names.get(i).isEmpty()
                ? "the cell in " + sheet.label(label) + " is empty; fill it in or remove the row"
                : InputException.quote(names.get(i))
                    + " has a second row; give each item one, or name the column that tells them apart with --contest, beside --item "
                    + (label + 1));
      }
    }
    List<double[]> contests = down();
    Direction direction =
        Direction.of(
            sheet, columns, columns.size() == 1 ? sheet.heading(columns.get(0)) : "", contests);
    boolean mixed = !direction.lowWins() && sheet.wishes().lowWins() == null;
    List<Integer> turned =
        columns.stream().filter(c -> mixed && Cue.saysLowWins(sheet.heading(c))).toList();
    names.forEach(poll::candidate);
    for (int i = 0; i < contests.size(); i++) {
      poll.add(
          1,
          Marks.tiers(
              names, contests.get(i), direction.lowWins() || turned.contains(columns.get(i))));
    }
    List<Integer> used = new ArrayList<>(columns);
    used.add(label);
    sheet.describe(
        "items in "
            + sheet.label(label)
            + ", and a ballot of "
            + direction.words()
            + " in each of "
            + sheet.labels(columns),
        used,
        -1);
    if (!turned.isEmpty()) {
      sheet
          .findings()
          .warn(
              "took the lowest value for the best in "
                  + sheet.labels(turned)
                  + "; --best high or --best low sets all columns alike");
    }
  }
}
