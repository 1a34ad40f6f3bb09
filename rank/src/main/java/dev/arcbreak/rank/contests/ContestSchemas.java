package dev.arcbreak.rank.contests;

import static dev.arcbreak.io.columns.Vocabulary.EVENT;
import static dev.arcbreak.io.columns.Vocabulary.GROUP;
import static dev.arcbreak.io.columns.Vocabulary.HIGH;
import static dev.arcbreak.io.columns.Vocabulary.LOW;
import static dev.arcbreak.io.columns.Vocabulary.NAME;
import static dev.arcbreak.io.columns.Vocabulary.PLACE;
import static dev.arcbreak.io.columns.Vocabulary.STAMP;
import static dev.arcbreak.rank.table.Sheet.isHeaded;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The tables in which voters, races or tasks each put several items in order. */
public final class ContestSchemas {
  /** The words of a reading that only these tables have. */
  public static final List<String> OPTIONS = List.of("item", "contest", "ballots", "values");

  static final Role ITEM =
      Role.one("item", ContestSchemas::mayBeItem, Vocabulary.ITEM, NAME, GROUP);
  static final Role CONTESTS = Role.many("contest", ContestSchemas::isKey);
  static final Role ANY_CONTEST = Role.one("contest", column -> !column.values().isEmpty());
  static final Role VOTER = Role.optional("contest", ContestSchemas::isKey, EVENT, STAMP);
  static final Role MEASURE =
      Role.one("values", c -> Marks.fill(c) && isHeaded(c, PLACE, HIGH, LOW), PLACE, HIGH, LOW);
  static final Role MARKS = Role.many("values", c -> Marks.fill(c) && mayBeAContest(c));
  static final Role ALL_MARKS = Role.many("values", c -> Marks.fill(c) || c.values().isEmpty());
  static final Role PLACED = Role.many("values", column -> Choices.placeOf(column) > 0);
  static final Role NAMES = Role.many("values", column -> !column.isIndex());
  static final Role LIST = Role.one("values", Lists::fill);
  static final Role BALLOTS = Role.many("ballots", ContestSchemas::holdsNames);
  static final Role ROW_PLACE =
      Role.optional("place", c -> Marks.fill(c) && isHeaded(c, PLACE), PLACE);
  static final Role COUNT = Role.optional("weight", Sheet::holdsCounts, Vocabulary.COUNT);

  private static final String IN_ROWS = "a ballot in each row, best first in %s";
  private static final String OF_ITEMS = "items in %s, and a ballot in each of %s";

  private interface Reader {
    void read(Sheet sheet, Match match, Poll poll) throws IOException;
  }

  /** The judge gives the readings that a match stands for, since it may span several questions. */
  private record Layout(Schema schema, BiFunction<Sample, Match, List<Fit>> judge, Reader reader) {}

  /** The first that is evident counts. */
  private static final List<Layout> ALL =
      List.of(
          new Layout(new Schema(IN_ROWS, PLACED, COUNT), Choices::byHeadings, Choices::readRows),
          new Layout(
              new Schema("a ballot in each cell of %s, best first", LIST, COUNT),
              Lists::judge,
              Lists::read),
          longTable(CONTESTS, MEASURE),
          longTable(CONTESTS, MARKS),
          new Layout(
              new Schema("a ballot in each of the columns %s", BALLOTS, ROW_PLACE),
              Choices::downward,
              Choices::readColumns),
          new Layout(new Schema(OF_ITEMS, ITEM, MARKS), GridShape::ofItems, Grid::readItems),
          new Layout(new Schema(OF_ITEMS, ITEM, MEASURE), GridShape::ofItems, Grid::readItems),
          new Layout(
              new Schema("a ballot in each row, on %3$s", VOTER, COUNT, ALL_MARKS),
              GridShape::ofContests,
              Grid::readContests),
          new Layout(new Schema(IN_ROWS, NAMES, COUNT), Choices::byValues, Choices::readRows),
          longTable(ANY_CONTEST, MEASURE),
          longTable(ANY_CONTEST, MARKS));

  private ContestSchemas() {}

  private static Layout longTable(Role contest, Role values) {
    return new Layout(
        new Schema("items in %s, and a ballot for each %s by %s", ITEM, contest, values),
        LongTable::judge,
        LongTable::read);
  }

  public static List<Fit> fits(Sample sample) throws InputException {
    List<Fit> fits = new ArrayList<>();
    for (Layout layout : ALL) {
      for (Match match : layout.schema().matches(sample)) {
        if (obeys(match, sample)) {
          fits.addAll(layout.judge().apply(sample, match));
        }
      }
    }
    return fits;
  }

  /** Tells whether every column that was given has its role, and every needed role its column. */
  private static boolean obeys(Match match, Sample sample) {
    List<Role> roles = match.schema().roles();
    for (String word : OPTIONS) {
      // A voter's column plays no part in a row of choices.
      boolean needless = word.equals("contest") && !roles.contains(ITEM);
      if (sample.reading().has(word)
          && !Reading.NONE.equals(sample.reading().get(word))
          && !needless
          && roles.stream().noneMatch(role -> role.options().contains(word))) {
        return false;
      }
    }
    return roles.stream().allMatch(r -> r.count() == Role.Count.OPTIONAL || !match.of(r).isEmpty());
  }

  /** Reads all rows by one of the {@link #fits}. */
  public static void read(Sample sample, Match match, Poll poll) throws IOException {
    for (Layout layout : ALL) {
      if (layout.schema().equals(match.schema())) {
        layout.reader().read(new Sheet(sample), match, poll);
      }
    }
  }

  /** The same match with other columns in one role. */
  static Match with(Match match, Role role, List<Column> columns) {
    List<List<Column>> filled = new ArrayList<>(match.filled());
    filled.set(match.schema().roles().indexOf(role), columns);
    return new Match(match.schema(), filled, match.byValues());
  }

  /** Without a header, one column of numbers beside the ballots counts them, or numbers voters. */
  static List<Fit> counted(Sample sample, Fit fit, List<?> ballots) {
    List<Column> numbers =
        sample.columns().stream().filter(c -> c.isNumber() && !fit.match().uses(c)).toList();
    if (!sample.header().isEmpty() || numbers.size() != 1 || sample.reading().has("weight")) {
      return List.of(fit);
    }
    Match counted = with(fit.match(), COUNT, numbers);
    return Words.mayNumberVoters(numbers.get(0).cells(), ballots)
        ? List.of(new Fit(counted, false), new Fit(fit.match(), false))
        : List.of(new Fit(counted, fit.evident()));
  }

  static boolean holdsNames(Column column) {
    return column.isText() && !Marks.fill(column);
  }

  private static boolean mayBeItem(Column column) {
    return holdsNames(column) || (isHeaded(column, Vocabulary.ITEM) && isWhole(column));
  }

  private static boolean isKey(Column column) {
    return isHeaded(column, EVENT, STAMP)
        && !column.values().isEmpty()
        && (!Marks.fill(column) || isWhole(column) || isHeaded(column, STAMP));
  }

  private static boolean isWhole(Column column) {
    return column.all(cell -> Decimals.wholeNumber(cell) >= 0);
  }

  /** Tells a contest from a sum, a count, or a serial number such as {@code Sail No}. */
  static boolean mayBeAContest(Column column) {
    return !column.isIndex()
        && !isHeaded(column, Vocabulary.SUMMARY, Vocabulary.TRAIT, Vocabulary.COUNT, PLACE)
        && !column.heading().matches("(?i:.*[ _.](id|no|nr|number)\\.?|#)|.*\\p{Ll}I[dD]");
  }
}
