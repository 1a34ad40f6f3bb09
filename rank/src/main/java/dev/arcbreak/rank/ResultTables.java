package dev.arcbreak.rank;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.table.ContestSchemas;
import dev.arcbreak.rank.table.FormHeader;
import dev.arcbreak.rank.table.GameSchemas;
import dev.arcbreak.rank.table.Layout;
import dev.arcbreak.rank.table.Ordinals;
import dev.arcbreak.rank.table.Poll;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.text.Checks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table by the schema that it evidently fits, leaves it to be read as a graph, or asks. */
final class ResultTables {
  private final Reading reading;
  private final Sample sample;

  ResultTables(Text text) throws IOException {
    reading = text.reading();
    Table table = Records.open(text);
    boolean placed = reading.skip() > 0 || Boolean.FALSE.equals(reading.header());
    Sample form = placed ? null : FormHeader.find(table, reading);
    sample = form != null ? form : Sample.of(table, reading, row -> namesRoles(table, row));
  }

  /** Ballots may stand in one column of a table, and a game's cells may hold any sign. */
  static boolean isTable(Text file) throws IOException {
    try (Text text = file.reopen()) {
      Table table = Records.open(text);
      List<List<String>> rows =
          table.sample().stream().filter(row -> row.size() > 1 && !row.get(1).isEmpty()).toList();
      if (table.isBetweenBlanks() || rows.isEmpty()) {
        return false;
      }
      // A voter or a count may stand before each ballot, but "1,000: a > b" is one line.
      String labelled = "[^>:\t]*+\t(?!\\d{3}\\h*+:)[^\t]*+";
      boolean second = rows.stream().allMatch(row -> String.join("\t", row).matches(labelled));
      boolean words = !String.join("", rows.get(0)).matches("(?s).*[>:].*");
      return table.declaresHeader()
          || (words && namesRoles(table, rows.get(0)))
          || (second && table.width() == 2 && text.head().contains(">"));
    }
  }

  /** One known word is enough in the first full row; further down, data may have it by chance. */
  private static boolean namesRoles(Table table, List<String> row) {
    Predicate<List<String>> full = cells -> 2 * Words.filled(cells) > table.width();
    boolean first = table.sample().stream().filter(full).limit(1).anyMatch(row::equals);
    boolean words = row.stream().noneMatch(Decimals::isNumber);
    return (words && GameSchemas.ALL.stream().anyMatch(g -> g.schema().isNamedBy(row)))
        || (first && row.stream().anyMatch(ResultTables::isTelling));
  }

  private static boolean isTelling(String cell) {
    return Ordinals.placeIn(cell) > 0
        || (cell.length() > 2 && Vocabulary.OF_RESULTS.stream().anyMatch(list -> list.names(cell)));
  }

  /** Reads a table that a flag says to be of games, or else of rankings. */
  Results readAs(boolean games) throws IOException {
    List<Fit> fits = Layout.fits(games ? GameSchemas.ALL : ContestSchemas.ALL, sample);
    boolean only = fits.size() == 1 && !Sheet.mayBeHeaded(sample);
    Results results = readEvident(only ? fits.get(0).evidentIf(true) : fits);
    if (results == null) {
      throw ask(fits, null);
    }
    return results;
  }

  /** Returns null for a graph or a matrix, given the format that a graph's reader would take. */
  @Nullable Results detect(@Nullable Format graph) throws IOException {
    List<Fit> games = Layout.fits(GameSchemas.ALL, sample);
    Results headed = readEvident(games.stream().filter(Fit::headed).toList());
    if (headed != null || isMatrix() || namesArcs() || sample.table().sample().isEmpty()) {
      return headed;
    }
    Checks.require(!sample.rows().isEmpty(), "there is a header, but no row below it to rank");
    GameSchemas.refuseStandings(sample);
    // Headings may speak of games without saying who won.
    boolean ofGames = hasHeading("home") && hasHeading("away");
    List<Fit> fits = Layout.fits(ofGames ? List.of() : ContestSchemas.ALL, sample);
    fits.addAll(games);
    Results results = readEvident(fits);
    boolean numbers = sample.columns().stream().noneMatch(Column::isText);
    boolean matrix = graph == Format.MATRIX || (graph == Format.CSV_MATRIX && numbers);
    boolean isGraph = matrix || graph == Format.ADJACENCY || isPlain(fits);
    // Rows that reorder the same numbers are more likely ballots than a matrix or arcs.
    boolean reordered =
        sample.rows().size() > 2
            && BallotText.haveSameNames(sample.rows())
            && fits.stream().anyMatch(fit -> fit.of("values").size() > 2);
    if (results != null || (isGraph && !ofGames && !reordered)) {
      return results;
    }
    boolean other = !ResultFiles.TABLES.contains(graph) && sample.header().isEmpty();
    throw ask(fits, other ? graph : null);
  }

  private boolean hasHeading(String start) {
    return sample.header().stream()
        .anyMatch(heading -> Vocabulary.letters(heading).startsWith(start));
  }

  /** Voters who rank one another label a grid in the same way, but say so in its corner. */
  private boolean isMatrix() throws InputException {
    MatrixShape shape = MatrixShape.find(sample.table());
    boolean ofVoters = sample.column(0).isHeaded(Vocabulary.EVENT);
    if (shape == null || !shape.labelledRows() || ofVoters) {
      return false;
    }
    Set<String> labels =
        shape.labels().stream().map(Vocabulary::letters).collect(Collectors.toSet());
    // Two games between the same sides also have a name of the first row below it.
    Predicate<String> side = c -> !Decimals.isNumber(c) && sample.column(0).values().contains(c);
    return sample
            .column(shape.firstColumn() - 1)
            .mostly(c -> labels.contains(Vocabulary.letters(c)))
        && !sample.column(shape.firstColumn()).all(side);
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
            || (sample.header().isEmpty() && (winners.isNumber() || !winners.hasRepeats())));
  }

  private @Nullable Results readEvident(List<Fit> fits) throws IOException {
    List<Fit> evident = fits.stream().filter(Fit::evident).toList();
    if (evident.isEmpty()) {
      return null;
    }
    Fit fit = evident.get(0);
    var alike = evident.stream().filter(other -> other.schema().equals(fit.schema()));
    List<Choice> choices = alike.map(Fit::choice).toList();
    if (choices.size() > 1 && !sample.rows().isEmpty()) {
      throw sample.ask("more than one set of columns holds results", choices);
    } else if (fit.has("sides") || fit.has("from")) {
      return new MatchTable(fit).read();
    }
    BallotBox box = new BallotBox(reading);
    ContestSchemas.read(fit, new Poll(box.names, box::add));
    return box.build(ResultFiles.RANKINGS);
  }

  private InputException ask(List<Fit> fits, @Nullable Format graph) throws InputException {
    List<Choice> choices = new ArrayList<>();
    if (Sheet.mayBeHeaded(sample)) {
      choices.add(Choice.of("a header in the first row", "header", "true"));
    }
    fits.stream().map(Fit::choice).distinct().forEach(choices::add);
    if (Layout.OF_CONTESTS.stream().noneMatch(reading::has)
        && !ResultFiles.RANKINGS.equals(reading.get("format"))) {
      choices.addAll(GameSchemas.asWins(sample));
    }
    if (graph != null) {
      choices.add(Choice.of("a graph or matrix", "format", graph.id()));
    }
    return sample.ask(
        "cannot tell who beat whom; --winner and --loser, --sides or --values can name the columns",
        choices);
  }
}
