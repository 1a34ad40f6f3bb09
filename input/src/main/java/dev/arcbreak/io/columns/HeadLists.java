package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one row holds several arcs: with heads in a run of columns, or with a list in one cell.
 *
 * @param lastHead the last column of the run
 * @param listColumn the end's column whose cells are lists, or -1
 * @param separator what divides such a list; {@code [} if only cells in brackets are lists
 */
public record HeadLists(int lastHead, int listColumn, char separator) implements Serializable {
  static final HeadLists TO_THE_END = new HeadLists(Integer.MAX_VALUE, -1, ' ');

  private static final List<Character> SEPARATORS = List.of(';', '|', ',', '\n', '/', ' ');

  /** What people type for an empty list. */
  private static final Set<String> NO_NAMES =
      Set.of(
          "-", "--", "\u2013", "\u2014", "none", "None", "(none)", "n/a", "N/A", "#N/A", "NULL",
          "\\N");

  /** In place of a separator: a cell is one name, or a word for none. */
  private static final char SINGLE = 0;

  record Found(Columns columns, HeadLists lists) {}

  /** Tells whether a row has one arc at most, since a cell is one name or a word for none. */
  public boolean areSingle() {
    return separator == SINGLE;
  }

  /** Returns the names in a cell of this column. */
  public List<String> names(String cell, int column) {
    if (column != listColumn || (separator == '[' && !isBracketed(cell))) {
      return cell.isEmpty() ? List.of() : List.of(cell);
    }
    if (cell.isEmpty() || meansNone(cell)) {
      return List.of();
    } else if (separator == SINGLE) {
      return List.of(cell);
    }
    return withoutAnd(split(cell, separator == '[' ? ',' : separator), separator);
  }

  /** Takes the word that joins the last two names out of a list that blanks divide. */
  public static List<String> withoutAnd(List<String> names, char separator) {
    int last = names.size() - 1;
    if (separator == ' ' && last > 1 && names.get(last - 1).equals("and")) {
      names.remove(last - 1);
    }
    return names;
  }

  /** Tells whether a cell is what people and databases write where there is no name. */
  public static boolean meansNone(String cell) {
    return NO_NAMES.contains(cell);
  }

  /** Splits at a separator outside quotes, and drops brackets round the list and quotes. */
  public static List<String> split(String cell, char separator) {
    String list = isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell;
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : separator;
      boolean gap = c == ' ' || c == '\t' || c == '\r';
      if (c == separator || (separator == ' ' && gap)) {
        String name = withoutPadding(part.toString());
        if (!name.isEmpty()) {
          parts.add(name);
        }
        part.setLength(0);
      } else if (part.isEmpty() && (c == '"' || c == '\'') && list.indexOf(c, at + 1) > 0) {
        for (at++; at < list.length() && list.charAt(at) != c; at++) {
          at +=
              list.charAt(at) == '\\'
                      && at + 1 < list.length()
                      && "\\\"'".indexOf(list.charAt(at + 1)) >= 0
                  ? 1
                  : 0;
          part.append(list.charAt(at));
        }
        at = Math.min(at, list.length() - 1);
      } else if (!gap || !part.isEmpty()) {
        part.append(c);
      }
    }
    return parts;
  }

  private static String withoutPadding(String name) {
    return (name.startsWith("\u00a0") ? name.substring(1) : name).strip();
  }

  private static boolean isBracketed(String cell) {
    int kind = cell.length() < 2 ? -1 : "[{".indexOf(cell.charAt(0));
    return kind >= 0 && cell.charAt(cell.length() - 1) == "]}".charAt(kind);
  }

  public static boolean mayBeList(String cell) {
    return isBracketed(cell)
        || cell.indexOf(',') >= 0
        || cell.indexOf(';') >= 0
        || cell.indexOf('|') >= 0;
  }

  /** Splits at any of the usual separators. */
  public static List<String> anyParts(String cell) {
    return split(cell.replace(';', ',').replace('|', ','), ',');
  }

  /** Tells whether the second fields of lines between blanks are lists, as in {@code a b,c}. */
  public static boolean areSecondFields(Table table) {
    Profile profile = new Profile(table, 0);
    return mayHoldLists(profile, 1)
        && table.sample().stream().allMatch(row -> row.size() <= 2)
        && ",;|".indexOf(separatorIn(profile, 1, 0, false)) >= 0;
  }

  /** A cell is a list if its parts are names elsewhere and the whole is not. */
  static @Nullable HeadLists withinCells(
      Profile profile, Columns columns, ColumnOptions options, boolean listed) {
    if (profile.table.isBetweenBlanks() && !listed) {
      return null;
    }
    boolean certain = !profile.table.isDelimited() && !profile.table.isBetweenBlanks();
    for (int column : List.of(columns.to(), columns.from())) {
      int other = columns.from() + columns.to() - column;
      char separator =
          !listed && !mayHoldLists(profile, column)
              ? 0
              : separatorIn(profile, column, other, listed && column == columns.to());
      if (separator != 0
          && (listed
              || (certain && separator == '[')
              || !(options.asWritten() || options.picksEnds()))) {
        return new HeadLists(columns.to(), column, separator);
      } else if (separator != 0) {
        profile
            .findings()
            .warn(
                "the cells of "
                    + profile.label(column)
                    + " are read as single names; if they are lists, give --format adjacency");
      }
    }
    return options.asWritten() || options.picksEnds() ? null : withPlaceholders(profile, columns);
  }

  /** In a column such as 'depends on' or 'parent_id', a dash or NULL says that there is no arc. */
  private static @Nullable HeadLists withPlaceholders(Profile profile, Columns columns) {
    for (int column : List.of(columns.to(), columns.from())) {
      String heading = profile.heading(column);
      if (profile.table.isDelimited()
          && !heading.isEmpty()
          && (Headings.lists(heading)
              || Headings.identifies(heading)
              || profile.rows().stream()
                  .map(row -> Profile.cell(row, column))
                  .anyMatch(cell -> cell.equals("NULL") || cell.equals("\\N")))
          && profile.values(column).stream().anyMatch(NO_NAMES::contains)
          && profile.values(columns.from() + columns.to() - column).stream()
              .noneMatch(NO_NAMES::contains)) {
        profile.findings().note("a dash or a word such as NULL is no name");
        return new HeadLists(columns.to(), column, SINGLE);
      }
    }
    return null;
  }

  private static boolean mayHoldLists(Profile profile, int column) {
    for (List<String> row : profile.rows()) {
      String cell = Profile.cell(row, column);
      if (mayBeList(cell) || cell.indexOf(' ') >= 0 || cell.indexOf('\n') >= 0) {
        return true;
      }
    }
    return hasSlashedList(profile, column);
  }

  /** Paths have slashes too, so each part must be a cell of the first rows. */
  private static boolean hasSlashedList(Profile profile, int column) {
    Set<String> known = new HashSet<>();
    for (List<String> row : profile.rows()) {
      String cell = Profile.cell(row, column);
      if (cell.indexOf('/') > 0) {
        if (known.isEmpty()) {
          profile.rows().forEach(known::addAll);
        }
        if (known.containsAll(split(cell, '/'))) {
          return true;
        }
      }
    }
    return false;
  }

  private static char separatorIn(Profile profile, int column, int other, boolean listed) {
    Set<String> cells = profile.values(column);
    Set<String> names = profile.values(other);
    boolean plural = listed || Headings.lists(profile.heading(column));
    if (cells.stream().anyMatch(HeadLists::isBracketed)
        && names.stream().noneMatch(HeadLists::isBracketed)) {
      for (String cell : cells) {
        if (isBracketed(cell)
            && (plural
                || cell.matches("\\[(['\"].*)?]")
                || anyParts(cell).stream().anyMatch(names::contains))) {
          return cells.stream().anyMatch(some -> some.contains(",")) || cell.matches(".['\"].*")
              ? '['
              : ' ';
        }
      }
    }
    for (char separator : SEPARATORS) {
      List<String> divided =
          cells.stream().filter(cell -> cell.indexOf(separator) >= 0 && !meansNone(cell)).toList();
      if (divided.isEmpty() || divided.stream().anyMatch(names::contains)) {
        continue;
      }
      int parts = 0;
      int known = 0;
      int whollyKnown = 0;
      for (String cell : divided) {
        List<String> split = split(cell, separator);
        int found =
            (int)
                split.stream().filter(part -> names.contains(part) || cells.contains(part)).count();
        parts += split.size();
        known += found;
        whollyKnown += found == split.size() && (found > 1 || separator != '/') ? 1 : 0;
      }
      boolean inNames = names.stream().anyMatch(name -> name.indexOf(separator) >= 0);
      // Names hold spaces far more often than lists do, so these need most parts to be known.
      boolean enough =
          Character.isWhitespace(separator)
              ? (whollyKnown > 0 && 3 * known >= 2 * parts) || (plural && 2 * known >= parts)
              : (whollyKnown > 0 && 2 * known >= parts)
                  || (plural && known > 0)
                  || (known > 0
                      && (separator != ','
                          || (2 * known >= parts
                              && divided.stream()
                                  .noneMatch(cell -> cell.matches("(?s).*(, |\\d,|,\\d).*")))))
                  || (divided.size() > 1 && 2 * known > parts);
      // A slash is as often part of a name, so a heading or the user must speak of lists.
      boolean slashed = whollyKnown > 0 && (listed || (plural && whollyKnown == divided.size()));
      if (!inNames && (separator == '/' ? slashed : enough || listed)) {
        return separator;
      }
    }
    return 0;
  }

  /** Rows of unequal length, or headings that are numbered, show heads in a run of columns. */
  static @Nullable Found acrossColumns(Profile profile, ColumnOptions options, boolean listed)
      throws InputException {
    Table table = profile.table;
    if (!profile.header.isEmpty()) {
      return options.to() != null || (options.asWritten() && !listed)
          ? null
          : numberedHeadings(profile, options);
    } else if (options.picksColumns()) {
      return null;
    }
    Spread spread =
        Spread.of(profile.rows(), table.isAllInSample(), table.text().source().extension());
    if (!listed && spread.verdict() == Spread.Verdict.NO) {
      return null;
    }
    boolean ragged = profile.rows().stream().anyMatch(row -> row.size() != table.width());
    boolean taken =
        listed
            ? ragged || table.width() > 2 || (table.isBetweenBlanks() && !mayHoldLists(profile, 1))
            : (spread.verdict() == Spread.Verdict.YES
                    || (ragged
                        && spread.verdict() == Spread.Verdict.MAYBE
                        && !profile.hasNumbers(2)))
                && !table.isBetweenBlanks()
                && (ragged || !options.asWritten())
                && !hasUnquotedName(table);
    if (taken) {
      return new Found(new Columns(0, spread.firstHead(), -1), TO_THE_END);
    } else if (spread.verdict() != Spread.Verdict.NO
        && !(options.asWritten() && table.isBetweenBlanks())) {
      profile
          .findings()
          .warn(
              "each line is read as one arc; if it lists a vertex and all its heads, give --format adjacency");
    }
    return null;
  }

  /** In {@code Smith, J,b} the comma with a space after it belongs to a name. */
  private static boolean hasUnquotedName(Table table) {
    String spaced = table.delimiter() + " ";
    return Words.dataLines(table.text()).stream()
        .anyMatch(
            line ->
                line.contains(spaced) && line.replace(spaced, "").indexOf(table.delimiter()) >= 0);
  }

  /** Such as {@code task, needs 1, needs 2}. */
  private static @Nullable Found numberedHeadings(Profile profile, ColumnOptions options)
      throws InputException {
    List<String> header = profile.header;
    int first = 1;
    while (first + 1 < header.size() && !isNumbered(header, first, first + 1)) {
      first++;
    }
    int last = first;
    while (last + 1 < header.size() && isNumbered(header, first, last + 1)) {
      last++;
    }
    if (last == first || (Headers.nameEnds(header.subList(0, first)) && options.from() == null)) {
      return null;
    }
    int end = last;
    boolean ragged = profile.rows().stream().anyMatch(row -> Profile.cell(row, end).isEmpty());
    if (!Headings.lists(header.get(first)) && !(ragged && profile.isText(first))) {
      return null;
    }
    int from = Columns.given("--from", options.from(), profile);
    for (int column = 0; column < first && from < 0; column++) {
      from = profile.shared(column, first) > 0 || first == 1 ? column : -1;
    }
    int weight = Columns.given("--weight", options.weight(), profile);
    return from < 0
        ? null
        : new Found(new Columns(from, first, weight), new HeadLists(last, -1, ' '));
  }

  private static boolean isNumbered(List<String> header, int first, int later) {
    String one = header.get(first);
    String other = header.get(later);
    int number = later - first + 1;
    return Decimals.wholeNumber(one) < 0
        && !one.isEmpty()
        && (one.equals(other)
            || (one.endsWith("1") && other.equals(one.substring(0, one.length() - 1) + number)));
  }

  /** In {@code New York Boston}, the first two words keep together wherever they come. */
  static boolean hasSpacedNames(List<List<String>> rows) {
    Set<String> firsts = new HashSet<>();
    Set<String> openings = new HashSet<>();
    for (List<String> row : rows) {
      firsts.add(row.get(0));
      if (row.size() > 2) {
        openings.add(row.get(0) + " " + row.get(1));
      }
    }
    for (List<String> row : rows) {
      for (int at = 1; at + 1 < row.size(); at++) {
        String word = row.get(at + 1);
        String before = row.get(at);
        if (openings.contains(before + " " + word)
            && !firsts.contains(word)
            && !before.isEmpty()
            && Character.isUpperCase(before.charAt(0))
            && alwaysPrecedes(before, word, rows)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean alwaysPrecedes(String before, String word, List<List<String>> rows) {
    return rows.stream()
        .allMatch(
            row ->
                !row.contains(word)
                    || (row.indexOf(word) > 0 && row.get(row.indexOf(word) - 1).equals(before)));
  }
}
