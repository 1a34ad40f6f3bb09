package dev.arcbreak.io.detect;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a METIS file: {@code vertices arcs}, and perhaps a code for what else each of
 * the vertices' lines holds.
 *
 * @param leading how many numbers come before a line's heads: a size, and the vertex's weights
 * @param firstWeight the place among those of the vertex's first weight, or -1
 * @param weighted whether a weight follows each head
 */
public record MetisHead(long vertices, long arcs, int leading, int firstWeight, boolean weighted) {
  /** Returns null if the words are no such line. */
  public static @Nullable MetisHead of(List<String> words) {
    if (!String.join(" ", words).matches("\\d{1,18} \\d{1,18}( 0*[01]{1,3}( [1-9]\\d{0,2})?)?")) {
      return null;
    }
    int code = words.size() > 2 ? Integer.parseInt(words.get(2)) : 0;
    int sizes = code / 100;
    int weights = code / 10 % 10 * (words.size() > 3 ? Integer.parseInt(words.get(3)) : 1);
    return new MetisHead(
        Long.parseLong(words.get(0)),
        Long.parseLong(words.get(1)),
        sizes + weights,
        weights > 0 ? sizes : -1,
        code % 10 == 1);
  }

  /**
   * Tells whether a text keeps to its first line's counts, and is no edge list that does so by
   * chance.
   */
  static boolean fits(Text text) {
    List<String> lines = text.headLines();
    int at = (int) lines.stream().takeWhile(line -> !Words.isData(line)).count();
    List<String> top = at < lines.size() ? Words.split(lines.get(at)) : List.of();
    boolean zero = top.size() > 2 && top.get(2).equals("0");
    MetisHead head = of(top);
    if (head == null) {
      return false;
    }
    long vertex = 0;
    long entries = 0;
    Set<Integer> widths = new HashSet<>();
    for (String line : lines.subList(at + 1, lines.size())) {
      List<String> words = Words.split(line);
      if (line.startsWith("%") || (words.isEmpty() && vertex >= head.vertices)) {
        continue;
      }
      int heads = head.countHeads(words, ++vertex);
      if (heads < 0 || vertex > head.vertices) {
        return false;
      }
      entries += heads;
      widths.add(words.size());
      if (vertex == 300 && Set.of(2, 3).containsAll(widths) && !zero) {
        return false;
      }
    }
    boolean named = text.source().extension().equals("graph");
    boolean uneven =
        widths.contains(1) || widths.size() > 2 || widths.stream().anyMatch(width -> width > 4);
    if (!text.isAllInHead()) {
      return entries <= 2 * head.arcs && (named || uneven || zero);
    }
    boolean counted = entries > 0 && (entries == head.arcs || entries == 2 * head.arcs);
    boolean coded = top.size() > 2 && (top.get(2).startsWith("0") || !widths.equals(Set.of(3)));
    return counted
        && (named || uneven || (vertex == head.vertices && (coded || widths.size() > 1)));
  }

  /** The number of heads on a vertex's line, or -1 if it is none: METIS has no loops or repeats. */
  private int countHeads(List<String> words, long vertex) {
    int step = weighted ? 2 : 1;
    if (words.size() < leading || (words.size() - leading) % step != 0) {
      return -1;
    }
    Set<Long> heads = new HashSet<>();
    for (int field = leading; field < words.size(); field += step) {
      long head = Decimals.wholeNumber(words.get(field));
      if (head < 1 || head > vertices || head == vertex || !heads.add(head)) {
        return -1;
      }
    }
    return heads.size();
  }
}
