package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.Tangles;
import dev.arcbreak.io.records.ColonRows;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds vertices that a file spells in two ways, which hides the cycles through them. */
final class Spellings {
  /** So many first arcs are enough to show a habit of spelling. */
  private static final int ARCS_EXAMINED = 400;

  private static final String MARKS = "\"'`()[]{}<>,;: \u00a0\u200b\ufeff";

  /** The ways to spell a name otherwise. The first ones are seldom meant to tell vertices apart. */
  private enum Decoration {
    PUNCTUATION,
    REMARK,
    FRACTION,
    LETTER_CASE,
    EXTENSION,
    PATH,
    VERSION;

    boolean isSeldomMeant() {
      return compareTo(FRACTION) <= 0;
    }

    /** Whether both spellings may carry it. */
    boolean isMutual() {
      return this == PUNCTUATION || this == LETTER_CASE;
    }

    String strip(String name) {
      return switch (this) {
        case PUNCTUATION -> withoutPunctuation(name);
        case REMARK -> withoutRemark(name);
        case FRACTION -> name.endsWith(".0") ? name.substring(0, name.length() - 2) : name;
        case LETTER_CASE -> name.toLowerCase(Locale.ROOT);
        case EXTENSION -> before(name, name.lastIndexOf('.'));
        case PATH -> name.substring(name.startsWith("./") ? 2 : name.lastIndexOf('/') + 1);
        case VERSION -> before(name, Math.max(name.lastIndexOf('@'), name.indexOf("==")));
      };
    }
  }

  private final Digraph graph;
  private final NameTable names;
  private final Collector from;
  private final int examined;
  private final BitSet tails = new BitSet();
  private final BitSet heads = new BitSet();

  Spellings(Digraph graph, Collector from) {
    this.graph = graph;
    this.names = from.names;
    this.from = from;
    examined = Math.min(ARCS_EXAMINED, graph.arcCount());
    for (int arc = 0; arc < examined; arc++) {
      tails.set(graph.from(arc));
      heads.set(graph.to(arc));
    }
  }

  private static String before(String name, int at) {
    return at > 0 ? name.substring(0, at) : name;
  }

  private static String withoutPunctuation(String name) {
    int start = 0;
    int end = name.length();
    while (start < end && MARKS.indexOf(name.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && MARKS.indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return start == end ? name : name.substring(start, end);
  }

  /** Without a list's marker before it, or a label, a weight or a remark after it. */
  private static String withoutRemark(String name) {
    if ((name.contains("S") || name.contains("F")) && name.matches("\\d+[FS]{2}([-+ ].*)?")) {
      // A project plan's kind of link and its lag, as in 3FS+2d.
      return name.split("[FS]", 2)[0];
    }
    int blank = name.indexOf(' ');
    if (blank > 0 && ColonRows.VERBS.contains(name.substring(blank + 1))) {
      return name.substring(0, blank);
    }
    if (blank > 0 && blank < 6 && name.substring(0, blank).matches("[-*\u2022]|\\d+[.)]")) {
      return name.substring(blank + 1);
    }
    for (int at = 1; at < name.length(); at++) {
      char c = name.charAt(at);
      boolean opens =
          c == '(' || c == '[' || c == '{' || c == '=' || (c == ':' && !name.contains("::"));
      if (opens
          || name.startsWith(" -", at)
          || name.startsWith("  ", at)
          || name.startsWith(" //", at)) {
        return name.substring(0, at).strip();
      }
    }
    return name;
  }

  /** Fails or warns if reading some names as one would give the graph cycles that it now lacks. */
  void check(boolean twoLayers, String format) throws InputException {
    for (Decoration decoration : Decoration.values()) {
      if (!twoLayers && !decoration.isSeldomMeant()) {
        return;
      }
      Map<Integer, Integer> twins = twinsAmongTheFirst(decoration);
      if (twins.isEmpty()) {
        continue;
      }
      boolean hidesCycles = (twoLayers || !hasCycle(null)) && hasCycle(decoration);
      boolean many =
          decoration.isSeldomMeant()
              && twins.size() > 1
              && 4 * twins.size() >= Math.max(tails.cardinality(), heads.cardinality());
      if (hidesCycles || (many && areOneSided(twins))) {
        Map.Entry<Integer, Integer> twin = twins.entrySet().iterator().next();
        String two =
            InputException.quote(names.get(twin.getKey()))
                + " and "
                + InputException.quote(names.get(twin.getValue()));
        if (twoLayers && hidesCycles && decoration.isSeldomMeant() && !from.options.formatGiven()) {
          throw from.text.error(
              0,
              "no name is both a tail and a head, but "
                  + two
                  + " look like one vertex, with cycles through it; spell each name one way, or give --format "
                  + format
                  + " to read the names as they are");
        } else if (!from.options.formatGiven()) {
          from.warn(
              two
                  + " count as two vertices; if they are one, spell them alike, and if not, give --format "
                  + format);
        }
        return;
      }
    }
  }

  /** Each decorated vertex among the first arcs' ends, with another that has the same bare name. */
  private Map<Integer, Integer> twinsAmongTheFirst(Decoration decoration) {
    Map<String, Integer> byBareName = new HashMap<>();
    Map<Integer, Integer> twins = new HashMap<>();
    for (int vertex = 0; vertex < Math.max(tails.length(), heads.length()); vertex++) {
      String name = names.get(vertex);
      String bare = decoration.strip(name);
      if (bare.length() != name.length() || !bare.equals(name)) {
        int twin = names.indexOf(bare);
        twin = twin < 0 && decoration.isMutual() ? byBareName.getOrDefault(bare, -1) : twin;
        byBareName.put(bare, vertex);
        if (twin >= 0) {
          twins.put(vertex, twin);
        }
      }
    }
    return twins;
  }

  /** Tells whether the decorated names stand only at the tails, or only at the heads, of arcs. */
  private boolean areOneSided(Map<Integer, Integer> twins) {
    boolean tail = false;
    boolean head = false;
    for (int arc = 0; arc < graph.arcCount() && !(tail && head); arc++) {
      tail |= twins.containsKey(graph.from(arc));
      head |= twins.containsKey(graph.to(arc));
    }
    return tail != head;
  }

  /** Tells whether the graph has a cycle other than a self-loop, once the decoration is gone. */
  private boolean hasCycle(@Nullable Decoration decoration) {
    NameTable bareNames = new NameTable();
    int[] merged = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < merged.length; vertex++) {
      String name = names.get(vertex);
      String bare = decoration == null ? name : decoration.strip(name);
      merged[vertex] =
          bareNames.intern(
              names.contains(bare) || (decoration != null && decoration.isMutual()) ? bare : name);
    }
    Digraph.Builder arcs = Digraph.builder();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (merged[graph.from(arc)] != merged[graph.to(arc)]) {
        arcs.addArc(merged[graph.from(arc)], merged[graph.to(arc)]);
      }
    }
    return Tangles.of(arcs.build()).count() > 0;
  }
}
