package dev.arcbreak.rank;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.contests.ContestSchemas;
import dev.arcbreak.rank.contests.Ordinals;
import dev.arcbreak.rank.contests.Poll;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.FormHeader;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table by the schema that it evidently fits, leaves it to be read as a graph, or asks. */
final class ResultTables {
  private final Reading reading;
  private final Sample sample;

  ResultTables(Table table, Reading reading) throws IOException {
    this.reading = reading;
    Table whole =
        reading.skip() > 0 || Boolean.FALSE.equals(reading.header())
            ? table
            : FormHeader.merged(table);
    sample = Sample.of(whole, reading, row -> namesRoles(whole, row, reading));
    if (table.isDelimited() && !table.text().isSheet()) {
      sample.findings().settle("delimiter", String.valueOf(Reading.nameOf(table.delimiter())));
    }
  }

  /** Opens records of any kind; lines that no delimiter divides are divided by blanks. */
  static Table open(Text text, Reading reading) throws IOException {
    Table table = Records.open(text, reading.delimiter());
    return table.isDelimited()
            && table.evenRows() == 0
            && !reading.has("delimiter")
            && !text.isSheet()
        ? Table.ofBlanks(text)
        : table;
  }

  /** One known word is enough in the first full row; further down, data may have it by chance. */
  static boolean namesRoles(Table table, List<String> row, Reading reading) {
    boolean first =
        table.sample().stream()
            .filter(
                cells -> 2 * cells.stream().filter(cell -> !cell.isEmpty()).count() > table.width())
            .limit(1)
            .anyMatch(row::equals);
    List<Vocabulary> telling =
        List.of(
            Vocabulary.ITEM,
            Vocabulary.GROUP,
            Vocabulary.NAME,
            Vocabulary.EVENT,
            Vocabulary.STAMP,
            Vocabulary.PLACE,
            Vocabulary.ORDERING,
            Vocabulary.VERDICT,
            Vocabulary.FROM,
            Vocabulary.HOME);
    boolean words = row.stream().noneMatch(Decimals::isNumber);
    return (words && GameSchemas.ALL.stream().anyMatch(schema -> schema.isNamedBy(row, reading)))
        || Stream.concat(GameSchemas.OPTIONS.stream(), ContestSchemas.OPTIONS.stream())
            .map(word -> reading.words().getOrDefault(word, "").split(",", -1)[0])
            .anyMatch(name -> !name.matches("[-\\d]*+") && Vocabulary.indexOf(row, name) >= 0)
        || (first
            && row.stream()
                .anyMatch(
                    cell ->
                        Ordinals.placeIn(cell) > 0
                            || (cell.length() > 2
                                && telling.stream().anyMatch(list -> list.names(cell)))));
  }

  /** Reads a table that a flag says to be of games, or else of rankings. */
  Results readAs(boolean games) throws IOException {
    List<Fit> fits = games ? GameSchemas.fits(sample) : ContestSchemas.fits(sample);
    Results results =
        readEvident(
            (fits.size() == 1 && !Sheet.mayBeHeaded(sample))
                ? List.of(new Fit(fits.get(0).match(), true))
                : fits);
    if (results == null) {
      throw ask(fits, List.of());
    }
    return results;
  }

  /** Returns null for a graph or a matrix, given the format that a graph's reader would take. */
  @Nullable Results detect(@Nullable Format graph) throws IOException {
    List<Fit> games = GameSchemas.fits(sample);
    Results headed =
        readEvident(games.stream().filter(fit -> fit.match().byValues() == 0).toList());
    if (headed != null
        || hasLabelsOnBothSides()
        || namesArcs()
        || sample.table().sample().isEmpty()) {
      return headed;
    } else if (sample.rows().isEmpty()) {
      throw new IllegalArgumentException("there is a header, but no row below it to rank");
    }
    GameSchemas.refuseStandings(sample);
    boolean ofGames = GameSchemas.isMeantBy(sample);
    List<Fit> fits = new ArrayList<>(ofGames ? List.of() : ContestSchemas.fits(sample));
    fits.addAll(games);
    Results results = readEvident(fits);
    boolean numbers = sample.columns().stream().noneMatch(Column::isText);
    boolean isGraph =
        graph == Format.ADJACENCY
            || graph == Format.MATRIX
            || (graph == Format.CSV_MATRIX && numbers)
            || isPlain(fits);
    // Rows that reorder the same numbers are more likely ballots than a matrix or arcs.
    boolean reordered =
        sample.rows().size() > 2
            && sample.rows().stream().map(Set::copyOf).distinct().count() == 1
            && fits.stream().anyMatch(fit -> Sheet.columnsOf(fit.match(), "values").size() > 2);
    if (results != null || (isGraph && !ofGames && !reordered)) {
      return results;
    }
    throw ask(
        fits,
        (graph != null && !ResultFiles.TABLES.contains(graph) && sample.header().isEmpty())
            ? List.of(Choice.of("a graph or matrix", "format", graph.id()))
            : List.of());
  }

  /** Voters who rank one another label a grid in the same way, but say so in its corner. */
  private boolean hasLabelsOnBothSides() throws InputException {
    MatrixShape shape = MatrixShape.find(sample.table());
    if (shape == null
        || !shape.labelledRows()
        || Sheet.isHeaded(sample.column(0), Vocabulary.EVENT)) {
      return false;
    }
    Set<String> labels = shape.labels().stream().map(Words::key).collect(Collectors.toSet());
    // Two games between the same sides also have a name of the first row below it.
    return Sheet.mostly(
            sample.column(shape.firstColumn() - 1), cell -> labels.contains(Words.key(cell)))
        && !sample
            .column(shape.firstColumn())
            .all(cell -> !Decimals.isNumber(cell) && sample.column(0).values().contains(cell));
  }

  private boolean namesArcs() {
    int from = Vocabulary.FROM.find(sample.header());
    int to = Vocabulary.TO.find(sample.header());
    return from >= 0
        && to >= 0
        && (sample.columns().size() < 4 || sample.column(from).shares(sample.column(to)));
  }

  /**
   * Two names, and perhaps a number that is no verdict. If nobody both wins and loses, or words
   * head nothing but numbers, no other reading may fit.
   */
  private boolean isPlain(List<Fit> others) {
    Column winners = sample.column(0);
    Column third = sample.column(2);
    boolean verdicts =
        third.values().contains("0") && third.all(cell -> cell.matches("0|-?1|0?\\.5"));
    boolean headedNumbers = !sample.header().isEmpty() && winners.isNumber();
    return sample.columns().stream().skip(3).allMatch(column -> column.values().isEmpty())
        && (third.values().isEmpty() || (third.isNumber() && !verdicts))
        && winners.isNumber() == sample.column(1).isNumber()
        && (others.isEmpty()
            || (winners.shares(sample.column(1)) && !headedNumbers)
            || (sample.header().isEmpty() && (winners.isNumber() || !Sheet.hasRepeats(winners))));
  }

  private @Nullable Results readEvident(List<Fit> fits) throws IOException {
    List<Fit> evident = fits.stream().filter(Fit::evident).toList();
    if (evident.isEmpty()) {
      return null;
    }
    Schema schema = evident.get(0).match().schema();
    List<Choice> choices =
        evident.stream()
            .filter(fit -> fit.match().schema().equals(schema))
            .map(Fit::choice)
            .toList();
    if (choices.size() > 1 && !sample.rows().isEmpty()) {
      throw sample.ask("more than one set of columns holds results", choices);
    }
    Match match = evident.get(0).match();
    List<String> optional =
        GameSchemas.ALL.contains(schema) ? List.of() : List.of("item", "contest", "weight");
    optional.forEach(word -> sample.findings().settle(word, Reading.NONE));
    choices.get(0).options().forEach(sample.findings()::settle);
    if (GameSchemas.ALL.contains(schema)) {
      return new MatchTable(sample, match).read();
    }
    BallotBox box = new BallotBox().unrankedLast(reading.is("unrankedLast"));
    ContestSchemas.read(sample, match, new Poll(box::candidate, box::add));
    return box.build(ResultFiles.RANKINGS);
  }

  private InputException ask(List<Fit> fits, List<Choice> others) throws InputException {
    List<Choice> choices = new ArrayList<>();
    if (Sheet.mayBeHeaded(sample)) {
      choices.add(Choice.of("a header in the first row", "header", "true"));
    }
    fits.stream().map(Fit::choice).distinct().forEach(choices::add);
    if (ContestSchemas.OPTIONS.stream().noneMatch(reading::has)
        && !ResultFiles.RANKINGS.equals(reading.get("format"))) {
      choices.addAll(GameSchemas.asWins(sample));
    }
    choices.addAll(others);
    return sample.ask(
        "cannot tell who beat whom; --winner and --loser, --sides or --values can name the columns",
        choices);
  }
}
