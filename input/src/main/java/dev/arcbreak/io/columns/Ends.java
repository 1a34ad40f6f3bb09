package dev.arcbreak.io.columns;

import static dev.arcbreak.io.columns.Vocabulary.FIRST;
import static dev.arcbreak.io.columns.Vocabulary.FROM;
import static dev.arcbreak.io.columns.Vocabulary.SECOND;
import static dev.arcbreak.io.columns.Vocabulary.TO;

import dev.arcbreak.io.columns.Column.Content;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the columns of an arc's tail and head: by flags, by headings, as the plain form of two
 * names and perhaps a number, or as the one pair of columns that shares its names.
 */
final class Ends {
  static final Schema ARCS =
      new Schema("arcs", Role.pair("from to", Ends::mayBeEnd, FROM, TO, FIRST, SECOND));
  static final Schema DIRECTED = new Schema("arcs", Role.pair("from to", Ends::mayBeEnd, FROM, TO));
  private static final String UNCLEAR = "cannot tell which columns hold the arcs";

  private Ends() {}

  private static boolean mayBeEnd(Column column) {
    return column.says(Vocabulary.TIME, Vocabulary.MEASURE)
        ? column.isText()
        : column.type() != Content.DATE;
  }

  static Choice choice(Column from, Column to) {
    return Choice.of(
        "arcs from " + from.label() + " to " + to.label(), "from", from.word(), "to", to.word());
  }

  static List<Column> of(Sample sample) throws InputException {
    List<Column> from = sample.given("from");
    List<Column> to = sample.given("to");
    if (from.size() > 1 || to.size() > 1 || (!from.isEmpty() && from.equals(to))) {
      throw sample.error("--from and --to must name one column each, and not the same column");
    } else if (!from.isEmpty() && !to.isEmpty()) {
      return List.of(from.get(0), to.get(0));
    } else if (sample.header().isEmpty()
        && sample.table().text().source().extension().equals("sif")) {
      return List.of(sample.column(0), sample.column(2));
    }
    List<Column> weight = sample.given("weight");
    List<Column> free = new ArrayList<>();
    for (Column column : sample.columns()) {
      boolean filled =
          sample.header().isEmpty()
              ? column.isFilled()
              : !column.heading().isEmpty()
                  && !(column.isNumber() && Vocabulary.WEIGHT.names(column.heading()));
      if (filled && !weight.contains(column) && !from.contains(column) && !to.contains(column)) {
        free.add(column);
      }
    }
    if (free.size() + from.size() + to.size() < 2 && !sample.header().isEmpty()) {
      throw sample.ask(UNCLEAR + "; a column for one of their ends is missing");
    } else if (free.size() + from.size() + to.size() < 2) {
      // Reading the rows will say which of them lacks an end.
      int first = free.isEmpty() ? 0 : free.get(0).index();
      return List.of(sample.column(first), sample.column(first + 1));
    }
    List<Column> plain =
        List.of(
            from.isEmpty() ? free.remove(0) : from.get(0),
            to.isEmpty() ? free.remove(0) : to.get(0));
    if (sample.header().isEmpty()
        && free.isEmpty()
        && plain.get(1).isNumber()
        && plain.get(0).isText()
        && arePairs(plain.get(0))) {
      throw sample.ask(
          "column 1 may hold both ends of an arc; if so, divide them as the other fields are",
          choice(plain.get(0), plain.get(1)));
    }
    if (free.size() == 1 && plain.get(0).isNumber() && areCounted(sample)) {
      String doubt = "the first numbers stand as 'uniq -c' writes its counts";
      throw sample.ask(
          doubt, choice(plain.get(1), free.get(0)), choice(plain.get(0), plain.get(1)));
    }
    boolean fits =
        free.isEmpty()
            || (WeightColumn.mayBe(free.get(0)) && (sample.header().isEmpty() || free.size() == 1));
    if (fits
        && sample.header().isEmpty()
        && free.size() < 2
        && plain.get(0).type() == plain.get(1).type()
        && !plain.get(0).countsRows()) {
      return plain;
    }
    List<List<Column>> pairs = new ArrayList<>();
    boolean headed = false;
    for (Fit fit : ARCS.fits(sample)) {
      if (Collections.disjoint(fit.of("from"), weight)) {
        headed = fit.headed();
        pairs.add(fit.of("from"));
      }
    }
    if (!headed && fits) {
      pairs = withRivals(plain, free, pairs);
    }
    return onlyOne(sample, pairs, plain, headed);
  }

  private static boolean areCounted(Sample sample) {
    return sample.table().isBetweenBlanks()
        && Words.dataLines(sample.table().text()).stream()
            .allMatch(line -> line.matches("(?= .{5}\\d ) ++\\d++ \\d++\\h\\d++"));
  }

  /** Such as {@code a-b} and {@code b-c}, in which a name stands on either side of the mark. */
  private static boolean arePairs(Column column) {
    List<String[]> pairs =
        column.values().stream().map(cell -> cell.split("[-,;:>|]+", -1)).toList();
    Set<String> tails = pairs.stream().map(pair -> pair[0]).collect(Collectors.toSet());
    return pairs.stream().allMatch(pair -> pair.length == 2)
        && pairs.stream().anyMatch(pair -> tails.contains(pair[1]));
  }

  /** The plain form holds unless its two columns have no name in common and another two have. */
  private static List<List<Column>> withRivals(
      List<Column> plain, List<Column> rest, List<List<Column>> sharing) {
    Column first = plain.get(0);
    Column second = plain.get(1);
    if (rest.isEmpty() || first.shares(second)) {
      return List.of(plain);
    }
    List<List<Column>> pairs = new ArrayList<>(sharing);
    // Numbers share values by chance, so they count only beside a word or the rows' numbers.
    Column third = rest.get(0);
    if (first.isNumber() && second.isText() && first.shares(third)) {
      pairs.add(List.of(first, third));
    } else if (second.isNumber()
        && (first.isText() || first.countsRows())
        && second.shares(third)
        && first.cells().size() > 2) {
      pairs.add(List.of(second, third));
    }
    boolean relation = second.isText() && second.values().size() == 1 && pairs.size() == 1;
    boolean headedAsIds = !sharing.isEmpty() && !first.heading().isEmpty();
    if (!relation && !headedAsIds) {
      pairs.add(0, plain);
    }
    return pairs.stream().distinct().toList();
  }

  private static List<Column> onlyOne(
      Sample sample, List<List<Column>> pairs, List<Column> plain, boolean headed) throws Question {
    List<List<Column>> turned = new ArrayList<>();
    for (List<Column> pair : pairs.isEmpty() ? List.of(plain) : pairs) {
      if (turned.stream().noneMatch(other -> isSameGraph(pair, other))) {
        turned.add(isBackward(sample, pair, headed) ? List.of(pair.get(1), pair.get(0)) : pair);
      }
    }
    List<Column> ends = turned.get(0);
    boolean games =
        sample.columns().size() > 2
            && !ends.get(0).says(FROM)
            && !ends.get(1).says(TO)
            && showsGames(sample);
    boolean bare = sample.table().isBetweenBlanks() && sample.header().isEmpty();
    if (!pairs.isEmpty() && turned.size() == 1 && !games && (!bare || isSentence(sample, ends))) {
      return ends;
    }
    List<Choice> choices = new ArrayList<>();
    turned.forEach(pair -> choices.add(choice(pair.get(0), pair.get(1))));
    if (sample.header().isEmpty() && sample.column(2).isText() && !games) {
      choices.add(HeadLists.AS_LISTS);
    }
    String advice = bare ? "; put quotes round a name with spaces" : "";
    String ofGames = "; if these are results or votes, use 'arcbreak rank'";
    throw sample.ask(UNCLEAR + (games ? ofGames : advice), choices);
  }

  /** Two pairs of columns may hold the same arcs, once by id and once by name. */
  private static boolean isSameGraph(List<Column> one, List<Column> other) {
    return Collections.disjoint(one, other)
        && !one.get(0).heading().isEmpty()
        && one.get(0).shares(one.get(1))
        && numbered(one).equals(numbered(other));
  }

  private static List<Integer> numbered(List<Column> ends) {
    return ends.stream().flatMap(end -> end.cells().stream()).map(new NameTable()::intern).toList();
  }

  private static boolean showsGames(Sample sample) {
    return sample.header().stream()
            .anyMatch(cell -> Vocabulary.CONTEST.isIn(cell) || cell.equalsIgnoreCase("winner"))
        || sample.header().stream()
                .filter(cell -> Vocabulary.tokens(cell).contains("score"))
                .count()
            > 1;
  }

  /** Arcs lead from left to right, unless a flag or a heading says otherwise. */
  private static boolean isBackward(Sample sample, List<Column> pair, boolean headed) {
    String from = pair.get(0).heading();
    String to = pair.get(1).heading();
    if (sample.reading().hasAnEnd()) {
      return false;
    } else if (headed) {
      // A knowledge graph's 'head, relation, tail' goes against the usage of digraphs.
      return from.equalsIgnoreCase("tail") && pair.get(0).index() == pair.get(1).index() + 2;
    }
    // A record's fields have no order, so its arcs lead from its name to its list.
    boolean listFirst =
        sample.table().declaresHeader()
            && pair.get(0).any(HeadLists::isBracketed)
            && !pair.get(1).any(HeadLists::isBracketed)
            && !FROM.names(from)
            && !TO.names(to);
    return listFirst || (FROM.names(to) && !FROM.names(from)) || (TO.names(from) && !TO.names(to));
  }

  /**
   * Between blanks, a word too many may be part of a name, and in {@code a - b} no word gives a
   * direction.
   */
  private static boolean isSentence(Sample sample, List<Column> ends) {
    if (ends.get(1).index() == 1 && WeightColumn.mayBe(sample.column(2))) {
      return true;
    }
    int width = sample.rows().get(0).size();
    return sample.rows().stream().allMatch(row -> row.size() == width)
        && !Spread.hasSpacedNames(sample.rows())
        && (ends.get(1).index() == 1
            || !sample.column(ends.get(0).index() + 1).any(cell -> cell.matches("[-=~>]+|<.*")));
  }
}
