package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.NameTable;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a graph that was read from records, for signs that the reading was not the right one.
 */
final class LastLook {
  private static final int LISTS_EXAMINED = 1000;
  private static final int ARCS_EXAMINED = 100;
  private static final List<String> PLACEHOLDERS =
      List.of("NULL", "\\N", "#N/A", "N/A", "n/a", "None", "(none)", "NA", "NaN", "-", "-1");

  private final Digraph graph;
  private final NameTable names;
  private final Collector from;

  private LastLook(Digraph graph, Collector from) {
    this.graph = graph;
    this.names = from.names;
    this.from = from;
  }

  /** The layout is null where the records had none, as typed arrows do not. */
  static void take(Digraph graph, @Nullable Layout layout, String format, Collector from)
      throws InputException {
    LastLook look = new LastLook(graph, from);
    boolean twoLayers = graph.arcCount() > 1 && look.hasTwoLayers();
    new Spellings(graph, from).check(twoLayers, format);
    if (twoLayers || (graph.arcCount() == 1 && layout != null && layout.width() > 2)) {
      look.checkBrackets(format);
    }
    look.checkForPlaceholders(format);
    if (twoLayers) {
      from.note("no name is both a tail and a head, so there can be no cycle");
    }
    if (layout != null) {
      String rival = layout.rival();
      if (twoLayers && rival != null) {
        from.warn(rival);
      }
      look.checkCounts(layout);
      look.checkFirstRow(layout);
      look.checkForLists(layout);
      look.checkForArcs(layout);
      look.checkLastRow(layout);
    }
  }

  private boolean hasTwoLayers() {
    BitSet tails = new BitSet();
    BitSet heads = new BitSet();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      tails.set(graph.from(arc));
      heads.set(graph.to(arc));
      if (heads.get(graph.from(arc)) || tails.get(graph.to(arc))) {
        return false;
      }
    }
    return true;
  }

  /** Brackets that open in one name and close in another show a syntax that was cut to pieces. */
  private void checkBrackets(String format) throws InputException {
    int arcs = Math.min(graph.arcCount(), ARCS_EXAMINED);
    if (from.options.formatGiven()) {
      return;
    }
    int torn = 0;
    String example = "";
    for (int arc = 0; arc < arcs; arc++) {
      String tail = names.get(graph.from(arc));
      String head = names.get(graph.to(arc));
      if (isTorn(tail) || isTorn(head)) {
        torn++;
        example = isTorn(tail) ? tail : head;
      }
    }
    if (2 * torn > arcs) {
      throw from.text.error(
          0,
          InputException.quote(example)
              + " looks like a piece of some syntax that arcbreak does not read; write 'from to' for each arc, or give --format "
              + format
              + " if it is a name");
    }
  }

  private static boolean isTorn(String name) {
    return name.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum()
        != 0;
  }

  private void checkForArcs(Layout layout) {
    if (graph.arcCount() == 0
        && names.size() > 2
        && layout.header().isEmpty()
        && layout.lists() == null
        && !from.options.formatGiven()) {
      from.warn("each row names one vertex and no arc; if rows hold two names, give --delimiter");
    }
  }

  /** A word such as NULL that is only ever a tail, or only a head, may stand for an empty cell. */
  private void checkForPlaceholders(String format) {
    if (from.options.formatGiven()) {
      return;
    }
    for (String word : PLACEHOLDERS) {
      int vertex = names.indexOf(word);
      boolean isTail = false;
      boolean isHead = false;
      for (int arc = 0; vertex >= 0 && arc < graph.arcCount() && !(isTail && isHead); arc++) {
        isTail |= graph.from(arc) == vertex;
        isHead |= graph.to(arc) == vertex;
      }
      if (isTail != isHead && !(word.equals("-1") && names.contains("-2"))) {
        from.warn(
            InputException.quote(word)
                + " is read as a vertex; if it means none, take it out, and if not, give --format "
                + format);
        return;
      }
    }
  }

  /** Such as {@code Total: 3}, or the {@code 0 0} with which a contest's input ends. */
  private void checkLastRow(Layout layout) {
    int last = graph.arcCount() - 1;
    if (last < 2 || layout.lists() != null || from.options.formatGiven()) {
      return;
    }
    String tail = names.get(graph.from(last));
    String head = names.get(graph.to(last));
    if (graph.from(last) < names.size() - 2
        || !(tail.equals(head)
            ? tail.equals("0") || tail.equals("-1")
            : Footers.isTotal(tail) || Footers.isSentence(tail + " " + head))) {
      return;
    }
    for (int arc = 0; arc < last; arc++) {
      if (graph.from(arc) == graph.from(last) || graph.to(arc) == graph.from(last)) {
        return;
      }
    }
    from.warn(
        InputException.quote(tail + " " + head)
            + " is read as an arc; if it only ends the list, remove it");
  }

  private void checkCounts(Layout layout) {
    if (layout.declaredArcs() >= 0 && layout.declaredArcs() != graph.arcCount()) {
      from.warn(
          "the line of counts gives "
              + layout.declaredArcs()
              + " arcs, but "
              + graph.arcCount()
              + " follow; is the file cut short? If that line is an arc, give --no-header");
    }
  }

  private void checkFirstRow(Layout layout) {
    if (from.options.header() != null || graph.arcCount() < 3 || layout.lists() != null) {
      return;
    } else if (!layout.header().isEmpty()) {
      checkHeader(layout);
      return;
    }
    String tail = names.get(graph.from(0));
    String head = names.get(graph.to(0));
    String shown = InputException.quote(String.join(" ", tail, head));
    if (countsTheRest(Decimals.wholeNumber(tail), Decimals.wholeNumber(head))) {
      from.warn(shown + " is read as an arc; if it counts the vertices and arcs, give --header");
    } else if (!from.options.formatGiven()
        && isWord(tail)
        && isWord(head)
        && onlyTheFirstArcStandsAlone()) {
      from.warn(
          shown
              + " is read as an arc, though it meets no other; if it is a header or a title, give --header");
    }
  }

  /** A header in unknown words was taken on the evidence of the first rows alone. */
  private void checkHeader(Layout layout) {
    String tail = layout.header().get(layout.columns().from());
    String head = layout.header().get(layout.columns().to());
    if (layout.dialect().delimiter() != 0
        && !from.options.columns().picksColumns()
        && !Headers.isUsual(tail)
        && !Decimals.isNumber(tail)
        && (names.contains(tail) || names.contains(head))) {
      from.warn(
          InputException.quote(tail + " " + head)
              + " is taken for a header; if it is an arc, give --no-header");
    }
  }

  private static boolean isWord(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (Character.isDigit(name.charAt(at)) || "./:@".indexOf(name.charAt(at)) >= 0) {
        return false;
      }
    }
    return name.length() > 1;
  }

  /** Such a line is {@code vertices arcs}, or {@code rows columns entries}. */
  private boolean countsTheRest(long tail, long head) {
    int rest = graph.arcCount() - 1;
    boolean entries = tail == head && graph.weight(0).longValue() == rest;
    if (tail < 2 || rest < 3 || !(entries || (head == rest && graph.weight(0).longValue() <= 1))) {
      return false;
    }
    BitSet used = new BitSet();
    for (int arc = 1; arc <= rest; arc++) {
      used.set(graph.from(arc));
      used.set(graph.to(arc));
    }
    return used.cardinality() <= tail
        && 2L * used.cardinality() > tail
        && used.stream().allMatch(vertex -> Decimals.wholeNumber(names.get(vertex)) <= tail)
        && (head >= tail - 1 || entries);
  }

  private boolean onlyTheFirstArcStandsAlone() {
    int last = Math.max(graph.from(0), graph.to(0));
    for (int arc = 1; arc < graph.arcCount(); arc++) {
      if (graph.from(arc) <= last || graph.to(arc) <= last) {
        return false;
      }
    }
    int[] degrees = new int[graph.vertexCount()];
    for (int arc = 1; arc < graph.arcCount(); arc++) {
      degrees[graph.from(arc)]++;
      degrees[graph.to(arc)]++;
    }
    for (int arc = 1; arc < graph.arcCount(); arc++) {
      if (degrees[graph.from(arc)] + degrees[graph.to(arc)] == 2) {
        return false;
      }
    }
    return true;
  }

  /** Lists that the first rows did not show end up as names that are made of other names. */
  private void checkForLists(Layout layout) {
    if (layout.lists() != null || from.options.formatGiven()) {
      return;
    }
    checkForLists(",;|", HeadLists::anyParts, false);
    checkForLists("/", name -> HeadLists.split(name, '/'), true);
  }

  /** A list is never a tail. Where the marks are {@code usual} in names, no tail may have one. */
  private void checkForLists(String marks, Function<String, List<String>> split, boolean usual) {
    BitSet lists = new BitSet();
    BitSet noTails = new BitSet();
    for (int vertex : names.idsWithAny(marks, LISTS_EXAMINED)) {
      List<String> parts = split.apply(names.get(vertex));
      lists.set(vertex, parts.size() > 1 && parts.stream().allMatch(names::contains));
      noTails.set(vertex, usual || lists.get(vertex));
    }
    for (int arc = 0; arc < graph.arcCount() && !lists.isEmpty(); arc++) {
      if (noTails.get(graph.from(arc))) {
        return;
      }
    }
    if (!lists.isEmpty()) {
      from.warn(
          InputException.quote(names.get(lists.nextSetBit(0)))
              + " is read as one name; if it is a list, give --format adjacency");
    }
  }
}
