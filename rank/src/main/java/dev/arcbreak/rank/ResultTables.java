package dev.arcbreak.rank;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.contests.ContestTable;
import dev.arcbreak.rank.contests.Poll;
import dev.arcbreak.rank.contests.Wishes;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a text's records are games or rankings, and reads them if they are. */
final class ResultTables {
  private static final int WIDEST_TABLE_OF_ARCS = 4;

  private final Table table;
  private final RankOptions options;

  ResultTables(Text text, RankOptions options) throws IOException {
    this.options = options;
    table = open(text, options);
  }

  /** Opens records of any kind; lines that no delimiter divides are divided by blanks. */
  static Table open(Text text, RankOptions options) throws IOException {
    char delimiter = options.reading().delimiter();
    Table table = Records.open(text, delimiter);
    return table.isDelimited() && table.evenRows() == 0 && delimiter == 0 && !text.isSheet()
        ? Table.ofBlanks(text)
        : table;
  }

  /** Tells whether the header is that of games, whatever the other cells may hold. */
  boolean beginsAsGames() {
    return !table.isBetweenBlanks()
        && !table.sample().isEmpty()
        && HeaderRow.isUsual(table.sample().get(table.firstWideRow()));
  }

  /** Returns null for what is better read as the graph format that it was detected as. */
  @Nullable Results detect(Format graph) throws IOException {
    if (graph == Format.ADJACENCY && listsHeads()) {
      return null;
    }
    boolean endsNamed = options.reading().from() != null || options.reading().to() != null;
    boolean usual = table.findHeader(HeaderRow::isUsual) >= 0;
    if (!endsNamed && usual) {
      ContestTable.refuseStandings(table, wishes(false));
    } else if (!endsNamed && !headsArcs()) {
      Results rankings = rankings(false);
      if (rankings != null) {
        return rankings;
      }
    }
    boolean arcs = table.isBetweenBlanks() && !exceedsArcs();
    return arcs || (!usual && isMatrix(graph)) ? null : matches(false);
  }

  @Nullable Results rankings(boolean demanded) throws IOException {
    return poll((poll, findings) -> ContestTable.read(table, wishes(demanded), poll, findings));
  }

  /** Ballots such as {@code a > b} that stand in one column beside others; null if they do not. */
  @Nullable Results ballotsInAColumn() throws IOException {
    return table.isBetweenBlanks()
        ? null
        : poll((poll, findings) -> ContestTable.readLists(table, wishes(false), poll, findings));
  }

  private interface Canvass {
    boolean fill(Poll poll, Findings findings) throws IOException;
  }

  private @Nullable Results poll(Canvass canvass) throws IOException {
    BallotBox box = new BallotBox().unrankedLast(options.unrankedLast());
    Findings findings = new Findings();
    Poll poll =
        new Poll() {
          @Override
          public void candidate(String name) {
            box.candidate(name);
          }

          @Override
          public void add(long count, List<List<String>> tiers) {
            box.add(count, tiers);
          }
        };
    return canvass.fill(poll, findings)
        ? box.build(Reading.of(ResultFiles.RANKINGS, findings))
        : null;
  }

  private Wishes wishes(boolean demanded) {
    ReadOptions reading = options.reading();
    return new Wishes(
        demanded,
        options.item(),
        options.contest(),
        options.values(),
        reading.weight(),
        options.lowWins(),
        reading.header(),
        reading.decimalMark());
  }

  @Nullable Results matches(boolean demanded) throws IOException {
    Layout layout = LayoutFinder.find(table, options);
    if (layout == null && (demanded || holdsUnreadScores())) {
      throw new IllegalArgumentException(LayoutFinder.advice(table.header(), table.width()));
    }
    return layout == null ? null : new MatchTable(table, layout, options).read();
  }

  /** Tells whether what passes for numbered vertices may be scores under the items' names. */
  boolean mayBeScores() {
    List<List<String>> rows = table.sample();
    return rows.size() > 1
        && options.reading().from() == null
        && !headsArcs()
        && rows.get(0).stream()
            .noneMatch(
                cell -> cell.length() < 2 || Decimals.isNumber(cell) || Headers.isUsual(cell))
        && rows.subList(1, rows.size()).stream().allMatch(Decimals::areNumbers);
  }

  /** A wider table may have such headings by chance, as StartDate and EndDate are. */
  private boolean headsArcs() {
    return !table.sample().isEmpty()
        && table.width() <= WIDEST_TABLE_OF_ARCS
        && Headers.nameEnds(table.sample().get(table.firstWideRow()));
  }

  /** In a graph's lists, each line begins with a name of its own that other lines have too. */
  private boolean listsHeads() {
    List<List<String>> rows = table.sample();
    Set<String> others = new HashSet<>();
    rows.forEach(row -> others.addAll(row.subList(1, row.size())));
    List<String> firsts = rows.stream().map(row -> row.get(0).split(":", -1)[0]).toList();
    boolean colons = rows.stream().anyMatch(row -> row.get(0).contains(":") || row.contains(":"));
    boolean ragged = rows.stream().map(List::size).distinct().count() > 1;
    return colons
        ? !table.isBetweenBlanks() || firsts.stream().anyMatch(others::contains)
        : ragged
            && Set.copyOf(firsts).size() == firsts.size()
            && firsts.stream().anyMatch(others::contains);
  }

  /** Tells whether most lines hold more than an edge list's two names and a weight. */
  private boolean exceedsArcs() {
    return 2
            * table.sample().stream()
                .filter(
                    row -> row.size() > 3 || (row.size() == 3 && !Decimals.isNumber(row.get(2))))
                .count()
        > table.sample().size();
  }

  /** A short table of games, with numbers in most cells, can look square. */
  private boolean isMatrix(Format graph) {
    List<List<String>> rows = table.sample();
    return graph == Format.CSV_MATRIX
        && new Survey(rows.subList(table.firstWideRow() + 1, rows.size()), table.width()).sides()
            == null;
  }

  /** Two numbered sides and two scores would otherwise pass for an arc with a weight. */
  private boolean holdsUnreadScores() {
    Survey survey = new Survey(table.sample(), table.width());
    return survey.columns().filter(survey::holdsNumbers).count() > 3;
  }
}
