package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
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

  static final Set<String> OWN_FORMATS = Set.of(MATCHES, SCORE_LINES, BALLOTS, "preflib", "wmd");

  /** What passes for one of these may be anything. */
  private static final Set<Format> PLAIN =
      EnumSet.of(Format.EDGES, Format.ARROWS, Format.ADJACENCY, Format.CSV, Format.TSV);

  private static final Set<Format> MATRICES = EnumSet.of(Format.MATRIX, Format.CSV_MATRIX);
  private static final Pattern SPACING = Pattern.compile("\\s|\\.(?!\\d)");
  private static final int MOST_NAMES_COMPARED = 100_000;

  private ResultFiles() {}

  /** The source must be replayable. */
  static Results read(Source source, RankOptions options) throws IOException {
    try {
      if (options.margin()
          && (options.reading().unweighted() || options.reading().weight() != null)) {
        throw new IllegalArgumentException("give only one of --margin, --weight and --unweighted");
      }
      Results results = readOwnFormat(source, options);
      results = results == null ? readGraph(source, options) : results;
      if (options.unrankedLast() && results.kind() != Results.Kind.BALLOTS) {
        throw new IllegalArgumentException("--unranked-last needs ballots, and found none");
      } else if (options.margin() && !Set.of(MATCHES, SCORE_LINES).contains(results.format())) {
        throw new IllegalArgumentException("--margin needs games with scores, and found none");
      } else if (options.reading().unweighted() && results.kind() == Results.Kind.BALLOTS) {
        throw new IllegalArgumentException("--unweighted does not apply to ballots");
      }
      List<String> twins = lookAlikes(results.names());
      return results
          .described(read -> read.noting(twins).under(RankOptionWords.spell(options)))
          .withMinGames(options.minGames());
    } catch (IllegalArgumentException fault) {
      throw new InputException(source.name(), String.valueOf(fault.getMessage()));
    }
  }

  private static @Nullable Results readOwnFormat(Source source, RankOptions options)
      throws IOException {
    try (Text text = Text.open(source, options.reading().encoding())) {
      String given = options.format();
      String format = given == null ? detect(text, options) : given.toLowerCase(Locale.ROOT);
      Results results =
          switch (format) {
            case MATCHES -> readMatches(text, options);
            case SCORE_LINES -> ScoreLines.read(text, options);
            case BALLOTS -> BallotLines.read(text, options);
            case "preflib", "soc", "soi", "toc", "toi", "wmd" ->
                PrefLib.read(text, format.equals("wmd"), options);
            default -> null;
          };
      return results == null || text.encoding().equals(UTF_8)
          ? results
          : results.described(read -> read.noting(List.of(text.encoding().name())));
    }
  }

  /** Whether a table holds matches shows only on a closer look. */
  private static String detect(Text text, RankOptions options) throws IOException {
    String extension = text.source().extension();
    List<String> head = text.headLines();
    if (options.namesMatchColumns()) {
      return MATCHES;
    } else if (options.reading().format() != null) {
      return "";
    } else if (PrefLib.EXTENSIONS.contains(extension) || PrefLib.recognises(head)) {
      return "preflib";
    }
    Format graph = GraphFiles.detect(text.source(), options.reading());
    if (!PLAIN.contains(graph) && graph != Format.CSV_MATRIX) {
      return "";
    }
    return ScoreLines.recognises(head)
        ? SCORE_LINES
        : BallotLines.recognises(head) ? BALLOTS : graph == Format.ARROWS ? "" : MATCHES;
  }

  private static @Nullable Results readMatches(Text text, RankOptions options) throws IOException {
    Table table = new Table(text, options.reading().delimiter());
    boolean demanded = options.format() != null || options.namesMatchColumns();
    boolean undivided = table.evenRows() == 0 && options.reading().delimiter() == 0;
    if (undivided && (demanded || SpacedTable.recognises(text.headLines()))) {
      RankOptions spaced = options.reading(options.reading().delimiter(' ').encoding(UTF_8));
      try (Text even = Text.open(SpacedTable.evened(text), UTF_8)) {
        return readMatches(even, spaced);
      }
    }
    if (!demanded && isMatrix(text, table, options)) {
      return null;
    }
    Layout layout = LayoutFinder.find(table, options);
    if (layout == null && (demanded || holdsUnreadScores(table))) {
      throw new IllegalArgumentException(LayoutFinder.advice(table.header(), table.width()));
    }
    return layout == null ? null : new MatchTable(text, table, layout, options).read();
  }

  /** A short table of games, with numbers in most cells, can look square. */
  private static boolean isMatrix(Text text, Table table, RankOptions options) throws IOException {
    List<List<String>> rows = table.sample();
    return MATRICES.contains(GraphFiles.detect(text.source(), options.reading()))
        && table.findHeader(HeaderRow::isUsual) < 0
        && new Survey(rows.subList(table.firstWideRow() + 1, rows.size()), table.width()).sides()
            == null;
  }

  /** Two numbered sides and two scores would otherwise pass for an arc with a weight. */
  private static boolean holdsUnreadScores(Table table) {
    Survey survey = new Survey(table.sample(), table.width());
    return survey.columns().filter(survey::holdsNumbers).count() > 3;
  }

  private static Results readGraph(Source source, RankOptions options) throws IOException {
    String given = options.format();
    ReadOptions reading = options.reading();
    NamedGraph named = GraphFiles.read(source, given == null ? reading : reading.format(of(given)));
    boolean games = !named.graph().isWeighted() && !MATRICES.contains(named.format());
    Reading read =
        new Reading(
            named.format().id(),
            named.notes(),
            named.warnings(),
            given == null && reading.format() == null ? Map.of("detected", true) : Map.of());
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
                        + "; the formats are matches, score-lines, ballots, preflib, wmd, "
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
