package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells what kind of results a file holds, and hands it to the reader for that kind. */
final class ResultFiles {
  static final String MATCHES = "matches";
  static final String SCORE_LINES = "score-lines";
  static final String BALLOTS = "ballots";
  static final String RANKINGS = "rankings";

  static final Set<String> OWN_FORMATS =
      Set.of(MATCHES, SCORE_LINES, BALLOTS, RANKINGS, "preflib", "wmd");

  /** What passes for one of these may be anything. */
  private static final Set<Format> PLAIN =
      EnumSet.of(
          Format.EDGES,
          Format.ARROWS,
          Format.CSV,
          Format.TSV,
          Format.CSV_MATRIX,
          Format.ADJACENCY,
          Format.XLSX);

  private static final Set<Format> RECORDS = EnumSet.of(Format.PRINTED, Format.JSON_RECORDS);

  private static final Set<Format> MATRICES = EnumSet.of(Format.MATRIX, Format.CSV_MATRIX);
  private static final Pattern SPACING = Pattern.compile("\\s|\\.(?!\\d)");
  private static final int LEAST_ARCS_TO_DOUBT = 4;
  private static final int MOST_NAMES_COMPARED = 100_000;

  private ResultFiles() {}

  /** The source must be replayable. */
  static Results read(Source file, RankOptions options) throws IOException {
    Source source = file.sheet(options.reading().sheet());
    try {
      if (options.margin()
          && (options.reading().unweighted() || options.reading().weight() != null)) {
        throw new IllegalArgumentException("give only one of --margin, --weight and --unweighted");
      }
      Results own = readOwnFormat(source, options);
      Results results = own == null ? readGraph(source, options) : own;
      checkOptionsApply(results, options);
      Map<String, Object> stored = RankOptionWords.spell(options);
      if (options.isDetected()
          || (options.format() == null && options.reading().format() == null)) {
        stored.put("detected", true);
      }
      return results
          .described(
              read ->
                  read.noting(lookAlikes(results.names()))
                      .warning(doubts(results, options))
                      .under(stored))
          .withMinGames(options.minGames());
    } catch (IllegalArgumentException fault) {
      throw new InputException(source.name(), String.valueOf(fault.getMessage()));
    }
  }

  private static void checkOptionsApply(Results results, RankOptions options) {
    if (options.unrankedLast() && results.kind() != Results.Kind.BALLOTS) {
      throw new IllegalArgumentException("--unranked-last needs ballots, and found none");
    } else if (options.margin() && !Set.of(MATCHES, SCORE_LINES).contains(results.format())) {
      throw new IllegalArgumentException("--margin needs games with scores, and found none");
    } else if (options.reading().unweighted() && results.kind() == Results.Kind.BALLOTS) {
      throw new IllegalArgumentException("--unweighted does not apply to ballots");
    } else if ((options.lowWins() != null || options.namesContestColumns())
        && !results.format().equals(RANKINGS)) {
      throw new IllegalArgumentException(
          "--item, --contest, --values and --best need a table of places or scores, and this was read as "
              + results.format());
    }
  }

  private static @Nullable Results readOwnFormat(Source source, RankOptions options)
      throws IOException {
    try (Text text = Text.open(source, options.reading().encoding())) {
      String given = options.format();
      String format = given == null ? impliedFormat(text, options) : given.toLowerCase(Locale.ROOT);
      Results results =
          switch (format) {
            case MATCHES -> new ResultTables(text, options).matches(true);
            case RANKINGS ->
                new ResultTables(text, options)
                    .rankings(!options.isDetected() || options.namesContestColumns());
            case SCORE_LINES -> ScoreLines.read(text, options);
            case BALLOTS -> BallotLines.read(text, options);
            case "preflib", "soc", "soi", "toc", "toi", "wmd" ->
                PrefLib.read(text, format.equals("wmd"), options);
            default ->
                given == null && options.reading().format() == null ? detect(text, options) : null;
          };
      return results == null || text.encoding().equals(UTF_8)
          ? results
          : results.described(read -> read.noting(List.of(text.encoding().name())));
    }
  }

  /** The format that flags, an extension or a signature show; empty if they show none. */
  private static String impliedFormat(Text text, RankOptions options) {
    if (options.namesMatchColumns()) {
      return MATCHES;
    } else if (options.namesContestColumns()) {
      return RANKINGS;
    }
    boolean prefLib =
        PrefLib.EXTENSIONS.contains(text.source().extension())
            || PrefLib.recognises(text.headLines());
    return prefLib && options.reading().format() == null ? "preflib" : "";
  }

  /** Reads games or ballots if a closer look finds them, and otherwise returns null. */
  private static @Nullable Results detect(Text text, RankOptions options) throws IOException {
    Format graph = GraphFiles.detect(text.source(), options.reading());
    List<String> head = text.headLines();
    if (!PLAIN.contains(graph) && !RECORDS.contains(graph)) {
      return null;
    }
    ResultTables tables = new ResultTables(text, options);
    if (RECORDS.contains(graph) || tables.beginsAsGames()) {
      return tables.detect(graph);
    }
    boolean scoreLines = ScoreLines.recognises(head);
    if (!scoreLines && !BallotLines.recognises(head)) {
      BallotStyle.refuseScores(BallotLines.firstLines(head), 3);
      Results found = graph == Format.ARROWS ? null : tables.detect(graph);
      return found != null || MATRICES.contains(graph) || !tables.mayBeScores()
          ? found
          : asDoubtfulArcs(text.source(), options);
    }
    Results inAColumn = scoreLines ? null : tables.ballotsInAColumn();
    if (inAColumn != null) {
      return inAColumn;
    }
    try (Text again = Text.open(text.source(), options.reading().encoding())) {
      return scoreLines ? ScoreLines.read(again, options) : BallotLines.read(again, options);
    }
  }

  private static Results asDoubtfulArcs(Source source, RankOptions options) throws IOException {
    String doubt =
        "took the numbers for winners and losers; if the headings are the items, give --format rankings";
    return readGraph(source, options).described(read -> read.warning(List.of(doubt)));
  }

  /** A last look at the results, for the signs of a file that was meant otherwise. */
  private static List<String> doubts(Results results, RankOptions options) {
    Digraph graph = results.graph();
    if (results.kind() == Results.Kind.BALLOTS) {
      return graph.arcCount() > 0 || graph.vertexCount() < 2
          ? List.of()
          : List.of("no ballot puts one candidate above another; write a ballot as 'a > b > c'");
    }
    BitSet winners = new BitSet();
    BitSet losers = new BitSet();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      winners.set(graph.from(arc));
      losers.set(graph.to(arc));
    }
    boolean told =
        options.format() != null
            || options.reading().from() != null
            || OWN_FORMATS.contains(results.format());
    return told
            || !results.warnings().isEmpty()
            || winners.intersects(losers)
            || winners.cardinality() < 2
            || graph.arcCount() < LEAST_ARCS_TO_DOUBT
        ? List.of()
        : List.of(
            "nobody both wins and loses; if these are ballots, places or scores, write them as a table with a header such as voter,1st,2nd or race,name,place");
  }

  private static Results readGraph(Source source, RankOptions options) throws IOException {
    String given = options.format();
    ReadOptions reading = options.reading();
    NamedGraph named = GraphFiles.read(source, given == null ? reading : reading.format(of(given)));
    boolean games = !named.graph().isWeighted() && !MATRICES.contains(named.format());
    Reading read = new Reading(named.format().id(), named.notes()).warning(named.warnings());
    return games
        ? Results.of(Games.ofWins(named.graph()), named.names(), read)
        : Results.ofWeights(named.graph(), named.names(), read);
  }

  private static Format of(String name) {
    String graphs =
        EnumSet.allOf(Format.class).stream().map(Format::id).collect(Collectors.joining(", "));
    return Format.named(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no format "
                        + InputException.quote(name)
                        + "; the formats are matches, score-lines, ballots, rankings, preflib, wmd, "
                        + graphs));
  }

  /** Names are text, but one team under two spellings is the commonest fault of a typed table. */
  private static List<String> lookAlikes(List<String> names) {
    Map<String, String> byKey = new HashMap<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), MOST_NAMES_COMPARED) && notes.isEmpty(); i++) {
      String name = names.get(i);
      String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String earlier = byKey.putIfAbsent(SPACING.matcher(key).replaceAll(""), name);
      if (earlier != null) {
        notes.add(
            InputException.quote(earlier) + " and " + InputException.quote(name) + " count as two");
      }
    }
    return notes;
  }
}
