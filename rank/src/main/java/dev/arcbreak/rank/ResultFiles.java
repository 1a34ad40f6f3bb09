package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.columns.LastLook;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.table.Layout;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Names;
import dev.arcbreak.rank.text.TypedLines;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what kind of results a file holds, and hands it to the reader for that kind. */
record ResultFiles(Text text, Reading given) {
  static final String MATCHES = "matches";
  static final String SCORE_LINES = "score-lines";
  static final String BALLOTS = "ballots";
  static final String CVOTES = "cvotes";
  static final String RANKINGS = "rankings";

  /** The words that each format takes beyond a graph's; those with "fold" have typed names. */
  static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(MATCHES, "sides scores verdict wins draws margin fold unweighted"),
          Map.entry(SCORE_LINES, "margin fold unweighted"),
          Map.entry(BALLOTS, "beside fold unrankedLast"),
          Map.entry(CVOTES, "beside unrankedLast"),
          Map.entry(RANKINGS, "item contest values ballots place best low fold unrankedLast"),
          Map.entry("preflib", "unrankedLast"),
          Map.entry("wmd", "unweighted"));

  /** What a graph's reader takes for one of these may be any table. */
  static final Set<Format> TABLES =
      EnumSet.of(
          Format.EDGES, Format.CSV, Format.TSV, Format.XLSX, Format.PRINTED, Format.JSON_RECORDS);

  /** These have no signature either, so results may pass for them. */
  private static final Set<Format> UNSIGNED =
      EnumSet.of(Format.ARROWS, Format.ADJACENCY, Format.MATRIX, Format.CSV_MATRIX);

  /** The source must be replayable. A question keeps only the answers with which it can be read. */
  static Results read(Source source, Reading given) throws IOException {
    try (Text text = Text.open(source, given)) {
      Results results = new ResultFiles(text, given).readAndSettle();
      return results.withMinGames(Long.parseLong(given.words().getOrDefault("minGames", "0")));
    } catch (Question question) {
      throw question.tried(answer -> read(source, given.with(answer)));
    } catch (IllegalArgumentException fault) {
      throw new InputException(source.name(), String.valueOf(fault.getMessage()));
    }
  }

  private Results readAndSettle() throws IOException {
    Results results = readAs(given.words().getOrDefault("format", impliedFormat()));
    String format = results.format();
    Set<String> taken = Words.setOf(WORDS.getOrDefault(format, "unweighted"));
    for (String word : RankOptions.OWN_WORDS) {
      // An option that the format has no use for must not pass as obeyed.
      if (given.has(word) && !taken.contains(word) && !"false".equals(given.get(word))) {
        throw text.error("--" + word.replace("Last", "-last") + " does not apply to " + format);
      }
    }
    if (!WORDS.containsKey(format)) {
      return results;
    } else if (!given.verbatim() && taken.contains("fold")) {
      Names.askIfAlike(text, results.names());
      if (format.equals(SCORE_LINES) || format.equals(BALLOTS)) {
        Digraph met = results.evidence instanceof Games games ? games.played() : results.graph();
        Names.askIfDecorated(text, results.names(), met);
      }
    }
    var found = text.findings();
    Reading whole = found.resolve(given).with("format", format);
    return new Results(results.graph(), results.names(), results.evidence, whole, found.notes());
  }

  private Results readAs(String format) throws IOException {
    return switch (format) {
      case "" -> detect();
      case MATCHES, RANKINGS -> new ResultTables(text).readAs(format.equals(MATCHES));
      case SCORE_LINES -> ScoreLines.read(text);
      case BALLOTS -> new BallotLines(text, has(CondorcetElection.SIGNATURE)).read();
      case CVOTES -> new BallotLines(text, true).read();
      case "preflib", "wmd" -> PrefLib.read(text, format.equals("wmd"));
      default -> readGraph();
    };
  }

  /** The format that flags, an extension or a signature show; empty if they show none. */
  private String impliedFormat() {
    String extension = text.source().extension();
    if (Layout.OF_GAMES.stream().anyMatch(given::has)) {
      return MATCHES;
    } else if (Layout.OF_CONTESTS.stream().anyMatch(given::has)) {
      return RANKINGS;
    } else if (extension.equals(CVOTES) || has(CondorcetElection.SIGNATURE)) {
      return CVOTES;
    }
    return PrefLib.EXTENSIONS.contains(extension) || has(PrefLib.SIGNATURE) ? "preflib" : "";
  }

  private boolean has(Pattern signature) {
    return text.headLines().stream().map(Words::trim).anyMatch(signature.asMatchPredicate());
  }

  private Results detect() throws IOException {
    List<String> lines = TypedLines.first(text);
    boolean ballots = BallotLines.recognises(lines);
    boolean games = ScoreLines.recognises(lines);
    Format graph = null;
    try {
      graph = GraphFiles.detect(text.source(), ReadOptions.of(given.words()));
    } catch (InputException refusal) {
      // A graph's reader may ask about results, or refuse typed ones as something else.
      if (!(refusal instanceof Question) && !ballots && !games) {
        throw refusal;
      }
    }
    if (graph != null && !TABLES.contains(graph) && !UNSIGNED.contains(graph)) {
      return readGraph();
    }
    if ((games || ballots) && !given.hasBothEnds() && !ResultTables.isTable(text)) {
      return readAs(games ? SCORE_LINES : BALLOTS);
    }
    BallotText.refuseScores(lines, 3);
    boolean listed = graph == Format.ADJACENCY && String.join("", lines).contains(":");
    boolean table = graph != Format.ARROWS && !listed;
    Results results = table ? new ResultTables(text).detect(graph) : null;
    return results != null ? results : readGraph();
  }

  private Results readGraph() throws IOException {
    NamedGraph named = GraphFiles.read(text.source(), ReadOptions.of(given.words()));
    Digraph graph = named.graph();
    Format format = named.format();
    boolean lists = format == Format.JSON || format == Format.ADJACENCY;
    long winners =
        !lists ? 0 : IntStream.range(0, graph.arcCount()).map(graph::from).distinct().count();
    if (winners > 1
        && winners < graph.arcCount()
        && !given.has("format")
        && LastLook.hasTwoLayers(graph)) {
      String doubt =
          "nobody both wins and loses; if these lists are voters' ballots, write each as 'Ann: a > b > c'";
      Choice wins = Choice.of("wins over each name in a list", "format", format.id());
      throw text.ask(doubt, wins);
    }
    boolean weights = format == Format.MATRIX || format == Format.CSV_MATRIX || graph.isWeighted();
    Games games = new Games(graph, graph, 0, 0, false, Collections.nCopies(graph.arcCount(), null));
    Reading whole = new Reading(named.options().toMap());
    return new Results(graph, named.names(), weights ? null : games, whole, named.notes());
  }
}
