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
  static final Role PLACED = Role.many("values", column -> NameShapes.placeOf(column) > 0);
  static final Role NAMES = Role.many("values", column -> !column.isIndex());
  static final Role LIST = Role.one("values", NameShapes::holdsLists);
  static final Role BALLOTS = Role.many("ballots", ContestSchemas::holdsNames);
  static final Role ROW_PLACE =
      Role.optional("place", c -> Marks.fill(c) && isHeaded(c, PLACE), PLACE);
  static final Role COUNT = Role.optional("weight", Sheet::holdsCounts, Vocabulary.COUNT);

  private static final String IN_ROWS = "a ballot in each row, best first in %s";
  private static final String LONG = "items in %s, and a ballot for each %s by %s";
  private static final String OF_ITEMS = "items in %s, and a ballot in each of %s";

  /** The judge gives the readings that a match stands for, since it may span several questions. */
  private record Layout(BiFunction<Sample, Match, List<Fit>> judge, Schema schema) {
    Layout(BiFunction<Sample, Match, List<Fit>> judge, String meaning, Role... roles) {
      this(judge, new Schema(meaning, roles));
    }
  }

  /** The first that is evident counts. */
  private static final List<Layout> ALL =
      List.of(
          new Layout(NameShapes::byHeadings, IN_ROWS, PLACED, COUNT),
          new Layout(NameShapes::inOneCell, "a ballot in each cell of %s, best first", LIST, COUNT),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, CONTESTS, MEASURE),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, CONTESTS, MARKS),
          new Layout(
              NameShapes::downward, "a ballot in each of the columns %s", BALLOTS, ROW_PLACE),
          new Layout(MarkShapes::ofItems, OF_ITEMS, ITEM, MARKS),
          new Layout(MarkShapes::ofItems, OF_ITEMS, ITEM, MEASURE),
          new Layout(
              MarkShapes::ofContests, "a ballot in each row, on %3$s", VOTER, COUNT, ALL_MARKS),
          new Layout(NameShapes::byValues, IN_ROWS, NAMES, COUNT),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, ANY_CONTEST, MEASURE),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, ANY_CONTEST, MARKS));

  private ContestSchemas() {}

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
    if (match.of(ITEM).isEmpty() && match.of(ALL_MARKS).isEmpty()) {
      new ChoiceTable(new Sheet(sample), poll).read(match);
    } else {
      new MarkTable(new Sheet(sample), match).read(poll);
    }
  }

  /** The same match with other columns in one role. */
  static Match with(Match match, Role role, List<Column> columns) {
    List<List<Column>> filled = new ArrayList<>(match.filled());
    filled.set(match.schema().roles().indexOf(role), columns);
    return new Match(match.schema(), filled, match.byValues());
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
