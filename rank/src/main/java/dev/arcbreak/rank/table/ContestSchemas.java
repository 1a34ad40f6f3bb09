package dev.arcbreak.rank.table;

import static dev.arcbreak.io.columns.Vocabulary.EVENT;
import static dev.arcbreak.io.columns.Vocabulary.PLACE;
import static dev.arcbreak.io.columns.Vocabulary.STAMP;
import static dev.arcbreak.rank.table.Layout.COUNT;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import java.io.IOException;
import java.util.List;

/** The tables in which voters, races or tasks each put several items in order. */
public final class ContestSchemas {
  private static final Vocabulary[] MEASURES = {PLACE, Vocabulary.HIGH, Vocabulary.LOW};

  private static final Role ITEM =
      Role.one(
          "item", ContestSchemas::mayBeItem, Vocabulary.ITEM, Vocabulary.NAME, Vocabulary.GROUP);
  private static final Role CONTESTS = Role.many("contest", ContestSchemas::isKey);
  private static final Role ANY_CONTEST = Role.one("contest", column -> !column.values().isEmpty());
  private static final Role VOTER = Role.optional("contest", ContestSchemas::isKey, EVENT, STAMP);
  private static final Role MEASURE =
      Role.one("values", c -> c.isHeaded(MEASURES) && Marks.fill(c), MEASURES);
  private static final Role MARKS = Role.many("values", c -> Marks.fill(c) && mayBeAContest(c));
  private static final Role GRID = Role.many("values", c -> Marks.fill(c) || c.values().isEmpty());
  private static final Role PLACED = Role.many("values", column -> NameShapes.placeOf(column) > 0);
  private static final Role NAMES = Role.many("values", column -> !column.isIndex());
  private static final Role LIST = Role.one("values", NameShapes::holdsLists);
  private static final Role BALLOTS = Role.many("ballots", ContestSchemas::holdsNames);
  private static final Role ROW_PLACE =
      Role.optional("place", c -> c.isHeaded(PLACE) && Marks.fill(c), PLACE);

  private static final String CHOICES = "a ballot in each row, best first";
  private static final String LONG = "a ballot for each contest";
  private static final String OF_ITEMS = "a ballot in each column of values";

  /** The first that is evident counts. */
  public static final List<Layout> ALL =
      List.of(
          new Layout(NameShapes::byHeadings, CHOICES, PLACED, COUNT),
          new Layout(NameShapes::inOneCell, "a ballot in each cell, best first", LIST, COUNT),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, CONTESTS, MEASURE),
          new Layout(MarkShapes::ofLongTable, LONG, ITEM, CONTESTS, MARKS),
          new Layout(NameShapes::downward, "a ballot in each column", BALLOTS, ROW_PLACE),
          new Layout(MarkShapes::ofItems, OF_ITEMS, ITEM, MARKS),
          new Layout(MarkShapes::ofItems, OF_ITEMS, ITEM, MEASURE),
          new Layout(
              MarkShapes::ofContests, "a ballot on the headings in each row", VOTER, COUNT, GRID),
          new Layout(NameShapes::byValues, CHOICES, NAMES, COUNT),
          new Layout(MarkShapes::ofAnyKey, LONG, ITEM, ANY_CONTEST, MEASURE),
          new Layout(MarkShapes::ofAnyKey, LONG, ITEM, ANY_CONTEST, MARKS));

  private ContestSchemas() {}

  /** Casts the ballots of all rows, and settles the reading. */
  public static void read(Fit fit, Poll poll) throws IOException {
    for (String word : List.of("item", "contest", "weight")) {
      fit.sample().findings().settle(word, Reading.NONE);
    }
    if (fit.has("item") || fit.schema().roles().contains(GRID)) {
      new MarkTable(fit, poll).read();
    } else {
      new ChoiceTable(fit, poll).read();
    }
  }

  static boolean holdsNames(Column column) {
    return column.isText() && !Marks.fill(column);
  }

  private static boolean mayBeItem(Column column) {
    return holdsNames(column) || (column.isHeaded(Vocabulary.ITEM) && isWhole(column));
  }

  private static boolean isKey(Column column) {
    return column.isHeaded(EVENT, STAMP)
        && !column.values().isEmpty()
        && (!Marks.fill(column) || isWhole(column) || column.isHeaded(STAMP));
  }

  private static boolean isWhole(Column column) {
    return column.all(cell -> Decimals.wholeNumber(cell) >= 0);
  }

  /** Tells a contest from a sum, a count, or a serial number such as {@code Sail No}. */
  static boolean mayBeAContest(Column column) {
    return !column.isIndex()
        && !column.isHeaded(Vocabulary.SUMMARY, Vocabulary.TRAIT, Vocabulary.COUNT, PLACE)
        && !column.heading().matches("(?i:.*[ _.](id|no|nr|number)\\.?|#)|.*\\p{Ll}I[dD]");
  }
}
