package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.contests.ContestSchemas;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Spellings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what kind of results a file holds, and hands it to the reader for that kind. */
final class ResultFiles {
  static final String MATCHES = "matches";
  static final String SCORE_LINES = "score-lines";
  static final String BALLOTS = "ballots";
  static final String CVOTES = "cvotes";
  static final String RANKINGS = "rankings";

  static final List<String> OWN_FORMATS =
      List.of(MATCHES, SCORE_LINES, BALLOTS, CVOTES, RANKINGS, "preflib", "wmd");

  /** People type the names in these, whereas the others declare them or are written by programs. */
  private static final Set<String> TYPED = Set.of(MATCHES, SCORE_LINES, BALLOTS, RANKINGS);

  /** What a graph's reader takes for one of these may be any table. */
  static final Set<Format> TABLES =
      EnumSet.of(
          Format.EDGES, Format.CSV, Format.TSV, Format.XLSX, Format.PRINTED, Format.JSON_RECORDS);

  /** These have no signature either, so results may pass for them. */
  private static final Set<Format> UNSIGNED =
      EnumSet.of(Format.ARROWS, Format.ADJACENCY, Format.MATRIX, Format.CSV_MATRIX);

  private ResultFiles() {}

  /** The source must be replayable. A question keeps only the answers with which it can be read. */
  static Results read(Source file, Reading given) throws IOException {
    Source source = file.sheet(given.get("sheet"));
    try (Text text = Text.open(source, given.encoding())) {
      if (given.is("margin") && given.is("unweighted")) {
        throw new IllegalArgumentException("give only one of --margin and --unweighted");
      }
      Results results = read(text, given);
      checkOptionsApply(results, given);
      if (OWN_FORMATS.contains(results.format())) {

        Reading whole =
            text.findings()
                .resolve(given)
                .with("format", results.format())
                .with("encoding", text.encoding());
        if (!text.encoding().equals(StandardCharsets.UTF_8)) {
          text.findings().note(text.encoding().name());
        }
        results = results.readBy(whole, text.findings().notes(), text.findings().warnings());
      }
      if (!given.verbatim() && TYPED.contains(results.format())) {
        Spellings.askIfAlike(source.name(), results.names());
      }
      return results.withMinGames(Long.parseLong(given.words().getOrDefault("minGames", "0")));
    } catch (Question question) {
      throw question.tried(
          answer -> {
            Reading further = given.with(answer);
            if (further.equals(given)) {
              throw new InputException(source.name(), question.doubt());
            }
            read(file, further);
          });
    } catch (IllegalArgumentException fault) {
      throw new InputException(source.name(), String.valueOf(fault.getMessage()));
    }
  }

  /** An option that the file's format has no use for must not pass as obeyed. */
  private static void checkOptionsApply(Results results, Reading given) {
    String format = results.format();
    boolean ballots = results.kind() == Results.Kind.BALLOTS;
    for (String word : given.words().keySet()) {
      boolean applies =
          switch (word) {
            case "unrankedLast" -> ballots;
            case "unweighted" -> !ballots;
            case "margin" -> format.equals(MATCHES) || format.equals(SCORE_LINES);
            case "sides", "scores", "verdict", "wins", "draws" -> format.equals(MATCHES);
            case "item", "contest", "values", "ballots", "best", "low" -> format.equals(RANKINGS);
            case "fold" -> TYPED.contains(format);
            case "beside" -> format.equals(BALLOTS) || format.equals(CVOTES);
            default -> true;
          };
      if (!applies && !"false".equals(given.get(word))) {
        throw new IllegalArgumentException(
            "--"
                + word.replace("Last", "-last")
                + " does not apply to a file that is read as "
                + format);
      }
    }
  }

  private static Results read(Text text, Reading given) throws IOException {
    String format = given.words().getOrDefault("format", impliedFormat(text, given));
    return switch (format) {
      case "" -> detect(text, given);
      case MATCHES, RANKINGS ->
          new ResultTables(ResultTables.open(text, given), given).readAs(format.equals(MATCHES));
      case SCORE_LINES -> ScoreLines.read(text, given);
      case BALLOTS, CVOTES ->
          new BallotLines(
                  text,
                  given,
                  format.equals(CVOTES) || CondorcetElection.recognises(text.headLines()))
              .read();
      case "preflib", "soc", "soi", "toc", "toi", "wmd" ->
          PrefLib.read(text, format.equals("wmd"), given);
      default -> readGraph(text.source(), given);
    };
  }

  /** The format that flags, an extension or a signature show; empty if they show none. */
  private static String impliedFormat(Text text, Reading given) {
    String extension = text.source().extension();
    if (GameSchemas.OPTIONS.stream().skip(1).anyMatch(given::has)) {
      return MATCHES;
    } else if (ContestSchemas.OPTIONS.stream().anyMatch(given::has)) {
      return RANKINGS;
    } else if (extension.equals(CVOTES) || CondorcetElection.recognises(text.headLines())) {
      return CVOTES;
    }
    return PrefLib.EXTENSIONS.contains(extension) || PrefLib.recognises(text.headLines())
        ? "preflib"
        : "";
  }

  private static Results detect(Text text, Reading given) throws IOException {
    Format graph = graphFormat(text, given);
    if (graph != null && !TABLES.contains(graph) && !UNSIGNED.contains(graph)) {
      return readGraph(text.source(), given);
    }
    List<String> head = text.headLines();
    boolean games = ScoreLines.recognises(head);
    if ((games || BallotLines.recognises(head)) && !isTable(text.source(), given)) {
      return games ? ScoreLines.read(text, given) : new BallotLines(text, given, false).read();
    }
    List<String> lines = BallotLines.firstLines(head);
    BallotText.refuseScores(lines, 3);
    boolean listed =
        graph == Format.ADJACENCY && lines.stream().anyMatch(line -> line.contains(":"));
    Results results =
        graph == Format.ARROWS || listed
            ? null
            : new ResultTables(ResultTables.open(text, given), given).detect(graph);
    return results != null ? results : readGraph(text.source(), given);
  }

  /** Returns null where a graph's reader would ask, or would take ballots for a list of cycles. */
  private static @Nullable Format graphFormat(Text text, Reading given) throws IOException {
    try {
      return GraphFiles.detect(text.source(), ReadOptions.of(given.words()));
    } catch (InputException refusal) {
      if (refusal instanceof Question || BallotLines.recognises(text.headLines())) {
        return null;
      }
      throw refusal;
    }
  }

  /** Ballots may stand in one column of a table, and a game's cells may hold any sign. */
  private static boolean isTable(Source source, Reading given) throws IOException {
    try (Text text = Text.open(source, given.encoding())) {
      Table table = ResultTables.open(text, given);
      List<List<String>> rows =
          table.sample().stream().filter(row -> row.size() > 1 && !row.get(1).isEmpty()).toList();
      if (table.isBetweenBlanks() || rows.isEmpty()) {
        return false;
      }
      boolean headed =
          !String.join("", rows.get(0)).matches("(?s).*[>:].*")
              && ResultTables.namesRoles(table, rows.get(0), given);
      // A voter or a count may stand before each ballot, but "1,000: a > b" is one line.
      boolean second =
          rows.stream()
              .allMatch(
                  row ->
                      row.size() == 2
                          && !row.get(0).matches(".*[>:].*")
                          && !row.get(1).matches("\\d{3}\\h*+:.*"));
      return headed
          || table.declaresHeader()
          || (second && table.width() == 2 && text.head().contains(">"));
    }
  }

  private static Results readGraph(Source source, Reading given) throws IOException {
    String format = given.get("format");
    if (format != null && Format.named(format).isEmpty()) {
      throw new IllegalArgumentException(
          Stream.concat(OWN_FORMATS.stream(), Arrays.stream(Format.values()).map(Format::id))
              .collect(
                  Collectors.joining(
                      ", ",
                      "there is no format " + InputException.quote(format) + "; the formats are ",
                      "")));
    }
    NamedGraph named = GraphFiles.read(source, ReadOptions.of(given.words()));

    if (format == null
        && (named.format() == Format.JSON || named.format() == Format.ADJACENCY)
        && isOneSided(named.graph())) {
      throw new Question(
          source.name(),
          0,
          "nobody both wins and loses; if these lists are voters' ballots, write each as 'Ann: a > b > c'",
          List.of(),
          List.of(Choice.of("wins over each name in a list", "format", named.format().id())));
    }
    boolean matrix = named.format() == Format.MATRIX || named.format() == Format.CSV_MATRIX;
    Games games = matrix || named.graph().isWeighted() ? null : Games.ofWins(named.graph());
    return new Results(named.graph(), named.names(), games, named.format().id())
        .readBy(new Reading(named.options().toMap()), named.notes(), named.warnings());
  }

  private static boolean isOneSided(Digraph graph) {
    BitSet winners = new BitSet();
    BitSet losers = new BitSet();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      winners.set(graph.from(arc));
      losers.set(graph.to(arc));
    }
    return winners.cardinality() > 1
        && graph.arcCount() > winners.cardinality()
        && !winners.intersects(losers);
  }
}
