package dev.arcbreak.io.columns;

import dev.arcbreak.io.columns.Headings.Pair;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the columns of an arc's ends and weight. The user's flags decide first, then known
 * headings, then the values: the ends are the two columns that share them.
 */
final class Ends {
  private static final Columns USUAL = new Columns(0, 1, 2);

  private final Profile profile;
  private final ColumnOptions options;
  private final List<String> header;
  private final Text text;
  private @Nullable String rival;

  /** Whether another pair of columns shares as many values as the best. */
  private boolean tied;

  Ends(Profile profile, ColumnOptions options) {
    this.profile = profile;
    this.options = options;
    this.header = profile.header;
    this.text = profile.table.text();
  }

  /** A warning for the case that the chosen ends share no value in the whole file. */
  @Nullable String rival() {
    return rival;
  }

  boolean areUsual(Columns columns) {
    return isEdgeList() && columns.from() == 0 && columns.to() == 1 && columns.weight() == 2;
  }

  private boolean isEdgeList() {
    return profile.table.isBetweenBlanks() && header.isEmpty() && !options.picksColumns();
  }

  Columns choose() throws InputException {
    if (profile.rows().isEmpty() && header.isEmpty()) {
      return USUAL;
    }
    Columns documented = isEdgeList() ? USUAL : Columns.documented(profile, options);
    if (documented == null) {
      return inferred();
    } else if (options.picksEnds() || (isEdgeList() && (options.asWritten() || hasOwnSyntax()))) {
      return documented;
    }
    Pair better = header.isEmpty() ? betterByValues(documented) : betterByHeadings(documented);
    if (better == null || (isEdgeList() && !isWholeSentence(better))) {
      return isEdgeList() ? withoutLabels() : documented;
    } else if (options.asWritten()) {
      profile.findings().warn(advice(better));
      return documented;
    }
    boolean same = documented.weight() != better.from() && documented.weight() != better.to();
    return new Columns(
        better.from(),
        better.to(),
        same && !header.isEmpty() && documented.weight() >= 0
            ? documented.weight()
            : weightBeside(better));
  }

  /**
   * In {@code a - b} no word gives a direction, and in {@code a needs b c} a head would be lost.
   */
  private boolean isWholeSentence(Pair ends) {
    for (List<String> row : profile.rows()) {
      String between = Profile.cell(row, ends.from() + 1);
      String after = Profile.cell(row, ends.to() + 1);
      boolean more = profile.values(ends.from()).contains(after) && !Decimals.isNumber(after);
      boolean uneven =
          row.size() != profile.rows().get(0).size()
              && !after.isEmpty()
              && !Decimals.isNumber(after)
              && !after.startsWith("#");
      if (more || uneven || (ends.to() > ends.from() + 1 && between.matches("[-=~]+|<.*"))) {
        return false;
      }
    }
    return true;
  }

  /** The reader of the lines knows these, or has a message for them. */
  private boolean hasOwnSyntax() {
    for (List<String> row : profile.rows()) {
      if (row.size() > 2 && List.of("->", ">", "<").contains(row.get(1))) {
        return true;
      }
    }
    return false;
  }

  /** Where neither headings nor places name the ends. */
  private Columns inferred() throws InputException {
    Pair pair = bestTwins();
    if (pair == null || profile.shared(pair.from(), pair.to()) == 0) {
      Pair sharing = mostShared();
      pair = sharing == null || tied ? pair : sharing;
    }
    boolean games = Headings.describeGames(header);
    if (pair == null || games) {
      throw text.error(
          0,
          "cannot tell which columns hold the arcs; give --from and --to"
              + (games ? ", or use 'arcbreak rank' if these are results" : "")
              + Columns.choices(header, profile.width()));
    }
    return new Columns(pair.from(), pair.to(), weightBeside(pair));
  }

  private @Nullable Pair betterByHeadings(Columns documented) throws InputException {
    int from = documented.from();
    int to = documented.to();
    boolean named = Headers.isUsual(header.get(from)) && Headers.isUsual(header.get(to));
    if (!options.picksColumns()
        && (Headings.surelyLead(header.get(to), header.get(from)) || isTriple(from, to))) {
      return new Pair(to, from);
    } else if (header.size() == 2 || (named && header.size() == 3 && documented.weight() >= 0)) {
      return null;
    }
    Pair twins = named ? null : bestTwins();
    if (twins != null
        && !isSame(twins, documented)
        && (Headings.identifies(header.get(from)) || profile.shared(twins.from(), twins.to()) > 0)
        && (profile.countsRows(from) || !profile.meetSoon(from, to))) {
      return twins;
    }
    // A schedule's start and end are times, though they may well share values.
    boolean times = profile.isDated(from) || profile.isDated(to) || (isTime(from) && isTime(to));
    if (!times && (profile.meetSoon(from, to) || profile.shared(from, to) > 0)) {
      return null;
    }
    Pair sharing = mostShared();
    if (sharing == null || isSame(sharing, documented)) {
      return null;
    }
    boolean known =
        Headers.isUsual(header.get(sharing.from()))
            && (Headers.isUsual(header.get(sharing.to()))
                || Headings.lists(header.get(sharing.to())));
    if (!tied && (times || !named || (known && profile.table.isAllInSample()))) {
      return sharing;
    }
    rival = advice(sharing);
    return null;
  }

  /** A knowledge graph's arc leads from its head to its tail, against the usage of digraphs. */
  private boolean isTriple(int from, int to) {
    return header.get(from).equalsIgnoreCase("tail")
        && header.get(to).equalsIgnoreCase("head")
        && from == to + 2
        && profile.isText(to + 1);
  }

  private boolean isTime(int column) {
    return profile.isNumeric(column) && header.get(column).matches("(?i)start|end");
  }

  private static boolean isSame(Pair pair, Columns columns) {
    return Math.min(pair.from(), pair.to()) == Math.min(columns.from(), columns.to())
        && Math.max(pair.from(), pair.to()) == Math.max(columns.from(), columns.to());
  }

  private @Nullable Pair betterByValues(Columns documented) throws InputException {
    int from = documented.from();
    int to = documented.to();
    int third = Math.max(from, to) + 1;
    if (profile.width() <= third || options.from() != null || options.to() != null) {
      return null;
    } else if (text.source().extension().equals("sif")) {
      return new Pair(from, third);
    }
    boolean numbersOnly = profile.isNumeric(from) && profile.isNumeric(to);
    if (numbersOnly
        && from == 0
        && profile.rows().size() > 2
        && profile.countsRows(from)
        && profile.shared(from, to) == 0
        && profile.shared(to, third) > 1) {
      rival = advice(new Pair(to, third));
    }
    boolean weighted =
        profile.width() == third + 1
            && profile.isNumeric(third)
            && !profile.isNumeric(from)
            && !profile.isNumeric(to);
    if (numbersOnly || weighted || (profile.meetSoon(from, to) && !profile.isText(third))) {
      return null;
    }
    int own = profile.shared(from, to);
    Pair sharing = mostShared();
    if (sharing == null) {
      return own == 0 ? numberedEnds(from, to, third) : null;
    }
    int count = profile.shared(sharing.from(), sharing.to());
    int fewer =
        Math.min(profile.values(sharing.from()).size(), profile.values(sharing.to()).size());
    if (isSame(sharing, documented) || count <= 2 * own) {
      return null;
    } else if (!tied && (count > 1 || 2 * count >= fewer - 1)) {
      return sharing;
    }
    rival = advice(sharing);
    return null;
  }

  /**
   * Numbers share values by chance, as ids do with ratings. So two columns of them count as the
   * ends only round a relation, or after a label, of few different words.
   */
  private @Nullable Pair numberedEnds(int from, int to, int third) {
    int word = profile.isNumeric(from) ? to : from;
    int number = from + to - word;
    if (!profile.isNumeric(number) || !profile.isNumeric(third)) {
      return null;
    }
    int count = profile.shared(number, third);
    int ones = profile.values(number).size();
    int others = profile.values(third).size();
    int words = profile.values(word).size();
    Pair pair = new Pair(number, third);
    boolean mostly = count > 1 && 3 * count >= ones + others;
    boolean relation =
        word == to
            && words <= 20
            && profile.values(word).stream().allMatch(name -> name.length() > 1);
    boolean plenty = mostly ? words < others : count > 10 && others > 5 * words;
    if (relation && (plenty || (words == 1 && count > 0))) {
      return pair;
    } else if (mostly
        || (relation
            && words < profile.moreRows().size()
            && words <= others
            && count > 0
            && 2 * count >= others)) {
      rival = advice(pair);
    }
    return null;
  }

  /** An edge list's third field is its weight, unless all such fields are words. */
  private Columns withoutLabels() throws InputException {
    List<List<String>> rows = profile.rows();
    int wordy = -1;
    for (int row = rows.size() - 1; row >= 0; row--) {
      String third = Profile.cell(rows.get(row), 2);
      if (Decimals.isNumber(third) || (Headers.isFailedNumber(third) && !third.isEmpty())) {
        return USUAL;
      } else if (!third.isEmpty() && "#{".indexOf(third.charAt(0)) < 0) {
        wordy = row;
      }
    }
    if (wordy < 0) {
      return USUAL;
    }
    boolean even = rows.stream().allMatch(row -> row.size() == rows.get(0).size());
    boolean repeats = profile.values(0).size() < profile.moreRows().size();
    if (profile.shared(0, 1) > 0
        && profile.shared(0, 2) == 0
        && (even || repeats)
        && !HeadLists.hasSpacedNames(rows)) {
      return new Columns(0, 1, -1);
    }
    String cause =
        InputException.quote(rows.get(wordy).get(2))
            + " is no weight; put quotes round a name with spaces, or give --format adjacency if each line"
            + " lists a vertex's heads, or pick two fields with --from and --to";
    if (!options.unweighted()) {
      throw text.error(profile.lineOf(wordy), cause);
    } else if (profile.shared(0, 1) == 0 || profile.shared(0, 2) > 0) {
      profile.findings().warn("only the first two words of each line are read, and " + cause);
    }
    return USUAL;
  }

  private String advice(Pair pair) {
    return "the arcs may lead from "
        + profile.label(pair.from())
        + " to "
        + profile.label(pair.to())
        + "; if so, give "
        + profile.flags(pair.from(), pair.to());
  }

  /** Of the pairs whose headings are twins, the one that shares most values; else the first. */
  private @Nullable Pair bestTwins() throws InputException {
    Pair best = null;
    int most = -1;
    for (Pair pair : Headings.twins(header)) {
      if (obeysFlags(pair) && !profile.isDated(pair.from())) {
        int count = profile.shared(pair.from(), pair.to());
        // Names that share nothing yet still come before numbers that share by chance.
        boolean outranked =
            best != null && profile.isText(best.from()) && !profile.isText(pair.from());
        if (count > most && !outranked && !(best != null && most > 0 && 2 * most >= count)) {
          best = pair;
          most = count;
        }
      }
    }
    return best;
  }

  private boolean obeysFlags(Pair pair) throws InputException {
    int from = Columns.given("--from", options.from(), profile);
    int to = Columns.given("--to", options.to(), profile);
    int weight = Columns.given("--weight", options.weight(), profile);
    return (from < 0 || from == pair.from())
        && (to < 0 || to == pair.to())
        && weight != pair.from()
        && weight != pair.to();
  }

  /** The two columns of names or of ids that share most values, or null if none share any. */
  private @Nullable Pair mostShared() throws InputException {
    List<Integer> names = new ArrayList<>();
    for (int column = 0; column < Math.min(profile.width(), Headings.MOST_COLUMNS); column++) {
      String heading = profile.heading(column);
      int index = column;
      boolean inEachRow =
          !profile.table.isBetweenBlanks()
              || profile.rows().stream().allMatch(row -> index < row.size());
      if (inEachRow
          && (profile.isText(column) || Headings.identifies(heading) || Headings.lists(heading))) {
        names.add(column);
      }
    }
    Pair best = null;
    int most = 0;
    for (int one : names) {
      for (int other : names) {
        Pair pair = oriented(one, other);
        int count = one < other && obeysFlags(pair) ? profile.shared(one, other) : 0;
        tied = count == most ? best != null : tied && count < most;
        best = count > most ? pair : best;
        most = Math.max(most, count);
      }
    }
    return best;
  }

  /** Arcs lead from left to right, unless a flag or a heading says otherwise. */
  private Pair oriented(int left, int right) throws InputException {
    List<String> headings = List.of(profile.heading(left), profile.heading(right));
    int from = Headers.find(headings, Headers.FROM);
    int to = Headers.find(headings, Headers.TO);
    boolean back =
        (options.from() != null || options.to() != null)
            ? !obeysFlags(new Pair(left, right))
            : (from == 1 && to != 1) || (to == 0 && from != 0);
    return back ? new Pair(right, left) : new Pair(left, right);
  }

  /** The weights' column for ends that evidence found, or -1. */
  private int weightBeside(Pair ends) throws InputException {
    if (options.weight() != null) {
      return Columns.given("--weight", options.weight(), profile);
    }
    List<Integer> others = new ArrayList<>();
    for (int column = 0; column < profile.width(); column++) {
      if (column != ends.from()
          && column != ends.to()
          && (header.isEmpty() || !header.get(column).isEmpty())) {
        others.add(column);
      }
    }
    int last = Math.max(ends.from(), ends.to());
    int known = Headers.find(header, Headers.WEIGHT);
    if (others.contains(known) && profile.hasNumbers(known)) {
      return known;
    }
    for (int column : others) {
      boolean fits =
          header.isEmpty()
              ? column == last + 1 || (others.size() == 1 && !profile.countsRows(column))
              : Headings.namesWeight(header.get(column));
      if (fits && (header.isEmpty() ? profile.isNumeric(column) : profile.hasNumbers(column))) {
        return column;
      }
    }
    return -1;
  }
}
