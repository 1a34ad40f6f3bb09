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
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.table.Layout;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells what kind of results a file holds, and hands it to the reader for that kind. */
final class ResultFiles {
  static final String MATCHES = "matches";
  static final String SCORE_LINES = "score-lines";
  static final String BALLOTS = "ballots";
  static final String CVOTES = "cvotes";
  static final String RANKINGS = "rankings";

  /** The words that each format takes beyond a graph's; those with "fold" have typed names. */
  static final Map<String, String> WORDS =
      Map.of(
          MATCHES,
          "sides scores verdict wins draws margin fold unweighted",
          SCORE_LINES,
          "margin fold unweighted",
          BALLOTS,
          "beside fold unrankedLast",
          CVOTES,
          "beside unrankedLast",
          RANKINGS,
          "item contest values ballots place best low fold unrankedLast",
          "preflib",
          "unrankedLast",
          "wmd",
          "unweighted");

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
      Results results = read(text, given);
      Set<String> taken = Words.setOf(WORDS.getOrDefault(results.format(), "unweighted"));
      for (String word : RankOptions.OWN_WORDS) {
        // An option that the format has no use for must not pass as obeyed.
        if (given.has(word) && !taken.contains(word) && !"false".equals(given.get(word))) {
          String flag = "--" + word.replace("Last", "-last");
          throw text.error(
              0, flag + " does not apply to a file that is read as " + results.format());
        }
      }
      if (!given.verbatim() && taken.contains("fold")) {
        Spellings.askIfAlike(source.name(), results.names());
      }
      if (WORDS.containsKey(results.format())) {
        Findings findings = text.findings();
        findings.settle("format", results.format());
        findings.settle("encoding", text.encoding());
        if (!text.encoding().equals(StandardCharsets.UTF_8)) {
          findings.note(text.encoding().name());
        }
        results = results.readBy(findings.resolve(given), findings.notes(), findings.warnings());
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

  private static Results read(Text text, Reading given) throws IOException {
    String format = given.words().getOrDefault("format", impliedFormat(text, given));
    List<String> head = text.headLines();
    return switch (format) {
      case "" -> detect(text, given);
      case MATCHES, RANKINGS -> new ResultTables(text, given).readAs(format.equals(MATCHES));
      case SCORE_LINES -> ScoreLines.read(text, given);
      case BALLOTS -> new BallotLines(text, given, CondorcetElection.recognises(head)).read();
      case CVOTES -> new BallotLines(text, given, true).read();
      case "preflib", "wmd" -> PrefLib.read(text, format.equals("wmd"), given);
      default -> readGraph(text.source(), given);
    };
  }

  /** The format that flags, an extension or a signature show; empty if they show none. */
  private static String impliedFormat(Text text, Reading given) {
    String extension = text.source().extension();
    if (Layout.OF_GAMES.stream().anyMatch(given::has)) {
      return MATCHES;
    } else if (Layout.OF_CONTESTS.stream().anyMatch(given::has)) {
      return RANKINGS;
    } else if (extension.equals(CVOTES) || CondorcetElection.recognises(text.headLines())) {
      return CVOTES;
    }
    boolean prefLib =
        PrefLib.EXTENSIONS.contains(extension) || PrefLib.recognises(text.headLines());
    return prefLib ? "preflib" : "";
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
    boolean listed = graph == Format.ADJACENCY && String.join("", lines).contains(":");
    Results results =
        graph == Format.ARROWS || listed ? null : new ResultTables(text, given).detect(graph);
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
      Predicate<List<String>> labelled =
          row ->
              row.size() == 2
                  && !row.get(0).matches(".*[>:].*")
                  && !row.get(1).matches("\\d{3}\\h*+:.*");
      boolean second =
          table.width() == 2 && text.head().contains(">") && rows.stream().allMatch(labelled);
      return headed || second || table.declaresHeader();
    }
  }

  private static Results readGraph(Source source, Reading given) throws IOException {
    NamedGraph named = GraphFiles.read(source, ReadOptions.of(given.words()));

    boolean lists = named.format() == Format.JSON || named.format() == Format.ADJACENCY;
    if (lists && !given.has("format") && isOneSided(named.graph())) {
      String doubt =
          "nobody both wins and loses; if these lists are voters' ballots, write each as 'Ann: a > b > c'";
      Choice wins = Choice.of("wins over each name in a list", "format", named.format().id());
      throw new Question(source.name(), 0, doubt, List.of(), List.of(wins));
    }
    boolean matrix = named.format() == Format.MATRIX || named.format() == Format.CSV_MATRIX;
    Games games = matrix || named.graph().isWeighted() ? null : Games.ofWins(named.graph());
    return new Results(named.graph(), named.names(), games, named.format().id())
        .readBy(new Reading(named.options().toMap()), named.notes(), named.warnings());
  }

  private static boolean isOneSided(Digraph graph) {
    BitSet winners = new BitSet();
    IntStream.range(0, graph.arcCount()).map(graph::from).forEach(winners::set);
    return winners.cardinality() > 1
        && graph.arcCount() > winners.cardinality()
        && IntStream.range(0, graph.arcCount()).map(graph::to).noneMatch(winners::get);
  }
}
