package dev.arcbreak.io.columns;

import dev.arcbreak.Digraph;
import dev.arcbreak.Tangles;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Asks where a graph that was read from rows shows that its names are not what they seem. */
public record LastLook(Digraph graph, NameTable names, Text text) {
  /** So many first names are enough to show a habit of spelling. */
  private static final int EXAMINED = 400;

  /** The words that often stand for an empty cell. */
  public static final List<String> PLACEHOLDERS =
      List.of("NULL", "\\N", "#N/A", "N/A", "n/a", "None", "(none)", "NA", "NaN", "nan", "-", "-1");

  private static final String MARKS = "[\"'`()\\[\\]{}<>,;: \u00a0\u200b\ufeff]+";

  /**
   * What may be all that tells two names apart. Punctuation, a list's marker, a remark and a lag
   * seldom do. An extension, a folder, a caption and a version often do, so they are in doubt only
   * if the graph is otherwise two layers.
   */
  private static final List<String> DECORATIONS =
      List.of(
          "^" + MARKS + "|" + MARKS + "$",
          "^([-*\u2022]|\\d+[.)]) |(?<=.)\\h*([(\\[{=]|(?<!:):(?!:)| -|  | //).*|(?<=\\d)[FS]{2}([-+ ].*)?$"
              + "| (depends on|requires|needs|imports|calls|uses|or .+)$|\\.0?$",
          "(?<=.)\\.\\w+$",
          "^\\./|^.*(/|: )(?=.)",
          "(?<=.)(@|==)[^@]*$",
          "^.* ");

  private static final int SELDOM_TELLING = 2;

  private static final Choice VERBATIM = Choice.verbatim("the names as they are written");

  private static final String COUNTS = " may count the vertices and arcs";

  /**
   * Asks, or tells whether no name is both a tail and a head.
   *
   * @param layout null where the rows had none, as typed arrows do not
   */
  public boolean take(@Nullable Layout layout) throws Question {
    Reading reading = text.reading();
    boolean twoLayers = hasTwoLayers(graph);
    if (layout != null
        && layout.lists() == null
        && !reading.has("header")
        && graph.arcCount() > 2) {
      checkFirstRow(layout);
    }
    if (!reading.verbatim()) {
      checkSpellings(twoLayers);
      if (twoLayers || (graph.arcCount() == 1 && layout != null && layout.table().width() > 2)) {
        checkBrackets();
      }
      if (layout != null && layout.lists() == null) {
        checkLastRow();
        checkForLists(layout);
      }
      checkForPlaceholders();
    }
    return twoLayers;
  }

  /** Asks what a file's first rows, those with a placeholder and its last one can tell alone. */
  public void takeOfExcerpt() throws Question {
    checkAccents();
    checkLastRow();
    checkForPlaceholders();
  }

  /** Returns the question on a first row that has turned out to hold the number of the others. */
  public static Question askIfCounts(Table table) {
    String row = InputException.quote(String.join(" ", table.sample().get(0)));
    return table.text().ask(row + COUNTS, Heading.NO_DATA, Heading.DATA);
  }

  private List<String> first() {
    return names.subList(0, Math.min(EXAMINED, names.size()));
  }

  private Question doubt(String name, String doubt, Choice... choices) {
    return text.ask(InputException.quote(name) + doubt, choices);
  }

  private void checkSpellings(boolean twoLayers) throws Question {
    // Most names are spared the patterns. A lag begins with F or S.
    if (!String.join("", first()).matches("[\\w&&[^FS]]*+")) {
      for (String mark : twoLayers ? DECORATIONS : DECORATIONS.subList(0, SELDOM_TELLING)) {
        Pattern pattern = Pattern.compile(mark);
        checkTwins(name -> pattern.matcher(name).replaceAll(""), twoLayers, mark.startsWith("^["));
      }
      checkAccents();
    }
    checkTwins(name -> name.toLowerCase(Locale.ROOT), twoLayers, true);
  }

  /**
   * Two programs may save an accent within its letter or after it, and a letter in either width.
   */
  private void checkAccents() throws Question {
    checkTwins(name -> Normalizer.normalize(name, Normalizer.Form.NFKC), true, false);
  }

  /**
   * Asks if reading two names as one would give the graph cycles that it now lacks.
   *
   * @param mutual whether both may differ from their bare name
   */
  private void checkTwins(UnaryOperator<String> bare, boolean twoLayers, boolean mutual)
      throws Question {
    Map<String, String> spelt = new HashMap<>();
    for (String name : first()) {
      String plain = bare.apply(name);
      String other = names.contains(plain) ? plain : mutual ? spelt.putIfAbsent(plain, name) : null;
      if (other == null || other.equals(name) || plain.isEmpty()) {
        continue;
      } else if ((twoLayers || !hasCycle(same -> same))
          && hasCycle(any -> mutual || names.contains(bare.apply(any)) ? bare.apply(any) : any)) {
        String advice =
            " look like one vertex, with cycles through it; if so, spell each name one way";
        throw doubt(name, " and " + InputException.quote(other) + advice, VERBATIM);
      }
      return;
    }
  }

  /** Tells whether the graph has a cycle other than a self-loop, once its names are respelt. */
  private boolean hasCycle(UnaryOperator<String> respelt) {
    NameTable bare = new NameTable();
    int[] merged = names.stream().map(respelt).mapToInt(bare::intern).toArray();
    IntPredicate apart = arc -> merged[graph.from(arc)] != merged[graph.to(arc)];
    Digraph.Builder arcs = Digraph.builder().addArcs(graph.unweighted(), apart, v -> merged[v]);
    return Tangles.of(arcs.build()).count() > 0;
  }

  /** Brackets that open in one name and close in another show a syntax that was cut to pieces. */
  private void checkBrackets() throws Question {
    List<String> torn = first().stream().filter(LastLook::isTorn).toList();
    if (3 * torn.size() > first().size()) {
      throw doubt(
          torn.get(0),
          " looks like a piece of some syntax that arcbreak does not read; write 'from to' for each arc",
          VERBATIM);
    }
  }

  private static boolean isTorn(String name) {
    return name.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum()
        != 0;
  }

  /** Tells whether no vertex is both a tail and a head. Most graphs soon show the opposite. */
  public static boolean hasTwoLayers(Digraph graph) {
    BitSet tails = new BitSet();
    BitSet heads = new BitSet();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      tails.set(graph.from(arc));
      heads.set(graph.to(arc));
      if (tails.get(graph.to(arc)) || heads.get(graph.from(arc))) {
        return false;
      }
    }
    return graph.arcCount() > 1;
  }

  /** Tells whether other vertices only lead to this one, or only follow it, or neither. */
  private boolean isOneSided(int vertex) {
    int[] heads = graph.successors(vertex);
    int[] tails = graph.predecessors(vertex);
    boolean loopsOnly =
        IntStream.concat(IntStream.of(heads), IntStream.of(tails)).allMatch(end -> end == vertex);
    return heads.length == 0 ? tails.length > 0 : tails.length == 0 || loopsOnly;
  }

  /** A word such as NA that is only ever a tail, or only a head, may stand for an empty cell. */
  private void checkForPlaceholders() throws Question {
    for (String word : PLACEHOLDERS) {
      int vertex = names.indexOf(word);
      if (vertex >= 0
          && !(word.equals("-1") && names.contains("-2"))
          && (word.equals("NULL") || isOneSided(vertex))) {
        throw doubt(
            word,
            " may be a vertex, or say that there is none",
            Choice.of("no vertex", "missing", word),
            VERBATIM);
      }
    }
  }

  /** Such as {@code Total: 3}, or the {@code 0 0} with which a contest's input ends. */
  private void checkLastRow() throws Question {
    int last = graph.arcCount() - 1;
    if (last < 2 || graph.from(last) < names.size() - 2) {
      return;
    }
    String tail = names.get(graph.from(last));
    String row = tail + " " + names.get(graph.to(last));
    int vertex = graph.from(last);
    if (Footers.mayClose(tail, names.get(graph.to(last)))
        && IntStream.range(0, last)
            .noneMatch(arc -> graph.from(arc) == vertex || graph.to(arc) == vertex)) {
      throw doubt(row, " may be an arc; if it only ends the list, remove it", VERBATIM);
    }
  }

  /** The first row was judged among the first thousand, and the whole file may tell otherwise. */
  private void checkFirstRow(Layout layout) throws Question {
    boolean headed = !layout.table().header().isEmpty();
    // Flags that pick columns by their headings vouch for the header.
    if (headed && (layout.table().delimiter() == 0 || !text.reading().fields().isEmpty())) {
      return;
    }
    String tail =
        headed ? layout.table().header().get(layout.columns().from()) : names.get(graph.from(0));
    String head =
        headed ? layout.table().header().get(layout.columns().to()) : names.get(graph.to(0));
    boolean named = names.contains(tail) || names.contains(head);
    if (headed
        ? named && !LayoutFinder.isUsual(tail) && !Decimals.isNumber(tail)
        : countsTheRest(Decimals.wholeNumber(tail), Decimals.wholeNumber(head))) {
      String doubt = headed ? " looks like a header, but names a vertex" : COUNTS;
      throw doubt(tail + " " + head, doubt, Heading.NO_DATA, Heading.DATA);
    }
  }

  /** Such a line is {@code vertices arcs}, or {@code rows columns entries}. */
  private boolean countsTheRest(long tail, long head) {
    int rest = graph.arcCount() - 1;
    boolean entries = tail == head && graph.weight(0).longValue() == rest;
    if (tail < 2
        || rest < 2
        || !(entries || (head == rest && head >= tail - 1 && graph.weight(0).longValue() <= 1))) {
      return false;
    }
    BitSet used = new BitSet();
    for (int arc = 1; arc <= rest; arc++) {
      used.set(graph.from(arc));
      used.set(graph.to(arc));
    }
    return used.cardinality() <= tail
        && 2L * used.cardinality() > tail
        && used.stream().allMatch(vertex -> Decimals.wholeNumber(names.get(vertex)) <= tail);
  }

  /** Lists that the first rows did not show end up as heads that are made of other names. */
  private void checkForLists(Layout layout) throws Question {
    if (graph.arcCount() == 0
        && names.size() > 2
        && layout.table().header().isEmpty()
        && layout.table().delimiter() != ' ') {
      throw text.ask(
          "each row names one vertex and no arc; if rows hold two names, give --delimiter",
          VERBATIM);
    }
    boolean open = !text.reading().has("lists") && names.mayHoldLists();
    for (String name : open ? names : List.<String>of()) {
      List<String> parts = HeadLists.mayBeList(name) ? HeadLists.anyParts(name) : List.of();
      if (parts.size() > 1
          && parts.stream().allMatch(names::contains)
          && graph.successors(names.indexOf(name)).length == 0) {
        char separator = name.replaceAll("[^,;|]", "").charAt(0);
        throw doubt(
            name,
            " may be several names",
            HeadLists.choices(separator, layout.table().delimiter() == ' '));
      }
    }
  }
}
