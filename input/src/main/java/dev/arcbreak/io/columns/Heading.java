package dev.arcbreak.io.columns;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.io.columns.Column.Content;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds what stands above a table's data: titles, lines of counts and a header. What tells them
 * from data is that their words come up in no other row.
 */
record Heading(Table table, Reading reading, List<List<String>> rows) {
  private static final int MOST_TITLES = 30;
  private static final Set<String> COLUMN_FLAGS =
      Words.setOf("from to weight sides scores verdict wins item contest ballots values");

  private static final List<IntPredicate> TRAITS =
      List.of(Character::isDigit, Character::isUpperCase, c -> "./:@".indexOf(c) >= 0);

  static final Choice NO_DATA = Choice.of("a header or title", "header", "true");
  static final Choice DATA = Choice.of("a row like the others", "header", "false");

  /** Starts the table at its data, and returns the place of their first row in its sample. */
  int pass(Predicate<List<String>> namesRoles) throws InputException {
    if (rows.isEmpty()) {
      return 0;
    } else if (reading.skip() >= rows.size()) {
      throw table.text().error("--skip leaves no row; give a smaller number");
    }
    Boolean given = reading.header();
    int named = Boolean.FALSE.equals(given) ? -1 : named(namesRoles);
    int top = named >= 0 ? named : reading.skip() >= 0 ? reading.skip() : titles();
    boolean headed = given != null ? given : named >= 0 || isHeader(top);
    if (headed && named < 0 && table.isBetweenBlanks() && reading.skip() < 0 && isCounts(0)) {
      headed = false;
      top = Math.max(1, top);
    }
    table.text().findings().settle("skip", top);
    table.text().findings().settle("header", headed);
    if (headed) {
      table.startAfter(top, rows.get(top));
    } else {
      table.startAt(top);
    }
    return headed ? top + 1 : top;
  }

  /** The place of the row whose words name the roles, or -1. Vertices may have such names too. */
  private int named(Predicate<List<String>> namesRoles) {
    int first = Math.max(0, reading.skip());
    if (table.declaresHeader()) {
      return first;
    }
    int end = Math.min(rows.size(), reading.skip() < 0 ? MOST_TITLES : first + 1);
    for (int index = first; index < end; index++) {
      List<String> row = rows.get(index);
      // Years or places may head a grid's columns.
      boolean grid =
          row.size() > 2
              && Decimals.areNumbers(row.subList(1, row.size()))
              && Stream.of(Vocabulary.ITEM, Vocabulary.GROUP, Vocabulary.NAME, Vocabulary.EVENT)
                  .anyMatch(words -> words.names(row.get(0)));
      if ((grid || !hasNumber(row)) && (isAskedFor(row) || namesRoles.test(row))) {
        boolean usual =
            !table.isBetweenBlanks() && row.get(0).matches("(?i)from|source|voter|judge");
        boolean told = reading.is("header") || isAskedFor(row);
        boolean telling = !table.isBetweenBlanks() || row.get(0).length() > 2;
        boolean apart = telling && !isLikeData(index);
        return usual || told || headsValues(index) || apart ? index : -1;
      } else if (row.size() >= table.width()
          && Words.filled(row) > 1
          && ((index > 2 && Decimals.areNumbers(row)) || recurs(index))) {
        return -1;
      }
    }
    return -1;
  }

  /** Tells whether a flag gives a column by one of these words. */
  private boolean isAskedFor(List<String> row) {
    return row.size() > 1
        && COLUMN_FLAGS.stream()
            .filter(reading::has)
            .map(flag -> String.valueOf(reading.get(flag)).split(",", -1)[0])
            .anyMatch(name -> !name.matches("[-\\d]*+|none") && Vocabulary.indexOf(row, name) >= 0);
  }

  /** Counts the first rows that have another shape than the data, and no name in common. */
  private int titles() {
    int top = 0;
    while (top < Math.min(MOST_TITLES, rows.size() - 1) && isTitle(top)) {
      top++;
    }
    return top;
  }

  private boolean isTitle(int index) {
    List<String> row = rows.get(index);
    List<List<String>> below = below(index);
    if (isCounts(index) && table.isBetweenBlanks()) {
      // One number cannot be an arc. Two could, unless the second counts rows of another kind.
      long arcs = Decimals.wholeNumber(row.get(row.size() - 1));
      return row.size() == 1
          ? below.stream().skip(1).allMatch(cells -> cells.size() > 1)
          : row.size() == 2
              && (table.isAllInSample() ? arcs == below.size() : arcs > below.size())
              && below.stream().allMatch(cells -> cells.size() > 2 || !hasNumber(cells));
    } else if (table.isBetweenBlanks()) {
      List<String> last = rows.get(rows.size() - 1);
      boolean arc = row.size() == 2 || (row.size() > 2 && Decimals.isNumber(row.get(2)));
      boolean alike = row.size() == last.size() || row.size() == below.get(0).size() - 1;
      boolean header = alike && !hasNumber(row) && row.size() > 1;
      boolean words = !hasNumber(row.subList(0, 1)) && Decimals.areNumbers(last);
      boolean sentence = !arc && (isSetApart(index) || (!header && row.size() != last.size()));
      return (sentence || (words && !header && !arc)) && !recurs(index);
    }
    boolean corner = table.width() == 2 && row.size() == 2 && row.get(0).isEmpty();
    boolean narrow =
        row.size() < below.get(0).size()
            && (row.size() < table.width() - 1 || (below.size() > 1 && headsValues(index + 1)));
    return (Words.filled(row) < 2 || narrow) && !corner && !recurs(index);
  }

  /** Tells whether an empty line follows this row, and none follows the next. */
  private boolean isSetApart(int index) {
    return table.lineOf(index + 1) > table.lineOf(index) + 1
        && table.text().headLines().get((int) table.lineOf(index)).isBlank()
        && (index + 2 == rows.size() || table.lineOf(index + 2) == table.lineOf(index + 1) + 1);
  }

  private boolean isCounts(int index) {
    List<String> row = rows.get(index);
    boolean pandas = row.size() > 1 && numbersColumns(row);
    return row.size() < 4
        && !pandas
        && row.stream().allMatch(cell -> Decimals.wholeNumber(cell) >= 0);
  }

  /** Judges a row that names no roles. */
  private boolean isHeader(int index) throws Question {
    List<String> row = rows.get(index);
    List<List<String>> below = below(index);
    if (below.isEmpty()) {
      return false;
    } else if (numbersColumns(row)) {
      return headsByNumber(index);
    } else if (Decimals.areNumbers(Words.trimmed(row))) {
      return false;
    } else if (headsValues(index) && !(row.size() == 3 && Decimals.isNumber(row.get(2)))) {
      return true;
    } else if ((hasNumber(row) && !isSetApart(index) && !isNumberedTitle(index))
        || Words.filled(row) < 2
        || isLikeData(index)) {
      return false;
    }
    int known = 0;
    int unlike = 0;
    // Few lists between blanks have a header, so there mere words raise no doubt.
    boolean words = !table.isBetweenBlanks();
    for (int at = 0; at < row.size(); at++) {
      String cell = row.get(at);
      List<String> tokens = Vocabulary.tokens(cell);
      known +=
          tokens.stream().anyMatch(word -> word.length() > 1 && Vocabulary.knows(word)) ? 1 : 0;
      unlike += below.size() > 1 && isUnlike(cell, column(index, at)) ? 1 : 0;
      words &=
          cell.length() != 1
              && cell.chars().noneMatch(c -> "./:@".indexOf(c) >= 0 || Character.isDigit(c));
    }
    boolean alone = below.size() > 1 && eachMeetsAnother(below);
    boolean end =
        !table.isBetweenBlanks()
            && row.stream().anyMatch(cell -> cell.matches("(?i)source|target|from|to"));
    boolean worded = !hasNumber(row) && known + (below.size() > 2 ? unlike : 0) > 1;
    if ((alone && end) || (worded && (alone || known > 1 || !table.isAllInSample()))) {
      return true;
    } else if (alone
        && (words || known + unlike > 0 || isNumberedTitle(index) || isSetApart(index))) {
      throw ask(index, "{} has no name in common with the rows below it");
    }
    return false;
  }

  /** Above ids, pandas' 0, 1 passes for an arc unless it stands alone, or that arc follows. */
  private boolean headsByNumber(int index) throws Question {
    boolean ids = column(index, 0).isNumber();
    boolean cornered = rows.get(index).get(0).isEmpty();
    boolean alone = !recurs(index) && eachMeetsAnother(below(index));
    boolean odd = alone || Collections.indexOfSubList(rows.get(index + 1), List.of("0", "1")) == 0;
    if (ids && odd && !cornered && table.isDelimited() && below(index).size() > 2) {
      throw ask(index, "{} may number the columns");
    }
    return cornered ? ids : !ids && !column(index, 1).isNumber();
  }

  private Question ask(int index, String doubt) {
    String row = String.join(" ", rows.get(index));
    return table.text().ask(table.lineOf(index), quoting(doubt, row), NO_DATA, DATA);
  }

  /**
   * Tells whether a word stands above numbers, dates or truth values, in a row that is otherwise no
   * data.
   */
  private boolean headsValues(int index) {
    List<String> row = rows.get(index);
    int headed = 0;
    boolean beyondEnds = false;
    for (int at = 0; at < row.size() && at < Schema.MOST_COLUMNS; at++) {
      if (Column.typeOf(row.get(at)) == Content.TEXT
          && !row.get(at).matches("(?i)[-+]?inf(inity)?")) {
        Content type = column(index, at).type();
        headed += type == Content.NUMBER || type == Content.DATE ? 1 : 0;
        beyondEnds |=
            at > 1 && (type == Content.NUMBER || type == Content.DATE || type == Content.TRUTH);
      }
    }
    return (headed > 1 || beyondEnds)
        && (!recurs(index) || Vocabulary.WEIGHT.find(row) > 1 || row.get(0).isEmpty());
  }

  /** Such as 'Flows in 2024', or 'Graph 1' above ids, which have the form of an arc. */
  private boolean isNumberedTitle(int index) {
    List<String> row = rows.get(index);
    boolean word = row.get(0).matches("\\p{L}{4,}") && column(index, 0).isNumber();
    return word
        || (!Decimals.isNumber(row.get(0)) && row.get(row.size() - 1).matches("(19|20)\\d\\d"));
  }

  /** The 0, 1, 2 that pandas writes above columns without names. */
  private static boolean numbersColumns(List<String> row) {
    return Decimals.countFrom(0, row.subList(row.get(0).isEmpty() ? 1 : 0, row.size()));
  }

  /** Tells whether all values share a trait of spelling that the top cell lacks, or the reverse. */
  private static boolean isUnlike(String top, Column column) {
    Predicate<IntPredicate> differs =
        trait -> column.all(cell -> cell.chars().anyMatch(trait) != top.chars().anyMatch(trait));
    return !top.isEmpty() && TRAITS.stream().anyMatch(differs);
  }

  /** Tells whether a word of this row comes up below, other than in a repeat of the row. */
  private boolean recurs(int index) {
    List<String> row = rows.get(index);
    Set<String> own = new HashSet<>(row);
    own.removeIf(cell -> cell.isEmpty() || (Decimals.isNumber(cell) && !Decimals.areNumbers(row)));
    return below(index).stream()
        .anyMatch(other -> !Collections.disjoint(own, other) && !other.equals(row));
  }

  private boolean isLikeData(int index) {
    return (recurs(index) && !recursAsVerdict(index)) || isSerial(index);
  }

  /** The cells below 'left, right, winner' may repeat the headings, but never their own. */
  private boolean recursAsVerdict(int index) {
    List<String> row = rows.get(index);
    int at = Vocabulary.VERDICT.find(row);
    return at >= 0 && row.size() > 2 && !column(index, at).values().contains(row.get(at));
  }

  /** Among node3 and node4, the words node1 and node2 head nothing. */
  private boolean isSerial(int index) {
    String first = rows.get(index).get(0);
    String stem = first.replaceFirst("\\d+$", "");
    Predicate<String> alike =
        cell -> cell.startsWith(stem) && Decimals.wholeNumber(cell.substring(stem.length())) >= 0;
    return !stem.isEmpty() && !stem.equals(first) && column(index, 0).any(alike);
  }

  /** Where other rows stand alone too, a lone first row is nothing special. */
  private static boolean eachMeetsAnother(List<List<String>> rows) {
    Map<String, Integer> counts = new HashMap<>();
    rows.forEach(row -> row.forEach(cell -> counts.merge(cell, 1, Integer::sum)));
    counts.remove("");
    return rows.stream()
        .allMatch(row -> row.stream().anyMatch(cell -> counts.getOrDefault(cell, 0) > 1));
  }

  private List<List<String>> below(int index) {
    return rows.subList(index + 1, rows.size());
  }

  /** The column below a row, without the repeats of that row which joined files have. */
  private Column column(int index, int at) {
    List<String> top = rows.get(index);
    return new Column(
        at, List.of(), below(index).stream().filter(row -> !row.equals(top)).toList());
  }

  private static boolean hasNumber(List<String> row) {
    return row.stream().anyMatch(Decimals::isNumber);
  }
}
