package dev.arcbreak.io.detect;

import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a METIS file: {@code vertices arcs}, and perhaps a code for what else each of
 * the vertices' lines holds.
 *
 * @param sizes how many numbers come before a vertex's weights, 0 or 1
 * @param leading how many come before its heads
 * @param step how many each head takes, which is 2 if a weight follows it
 */
public record MetisHead(long vertices, long arcs, int sizes, int leading, int step) {
  private static final List<Long> CODES = List.of(0L, 1L, 10L, 11L, 100L, 101L, 110L, 111L);

  /** Returns null if this is no such line. */
  public static @Nullable MetisHead of(Lines top) {
    long code = top.count() > 2 ? top.wholeNumber(2) : 0;
    long weights = top.count() > 3 ? top.wholeNumber(3) : 1;
    boolean counts = top.count() > 1 && top.wholeNumber(0) >= 0 && top.wholeNumber(1) >= 0;
    if (!counts || top.count() > 4 || !CODES.contains(code) || weights < 1 || weights > 999) {
      return null;
    }
    int sizes = (int) code / 100;
    int leading = sizes + (int) (code / 10 % 10 * weights);
    return new MetisHead(
        top.wholeNumber(0), top.wholeNumber(1), sizes, leading, 1 + (int) code % 10);
  }

  /**
   * Tells whether a text keeps to its first line's counts. An edge list may do so by chance, so the
   * extension, the code or the lengths of the lines must speak against that.
   */
  static boolean fits(Text text) throws Question {
    Lines lines = Lines.ofHead(text);
    while (lines.nextInBuffer() && !lines.isData()) {}
    MetisHead head = of(lines);
    if (head == null) {
      return false;
    }
    String code = lines.count() > 2 ? lines.field(2) : "";
    BitSet lengths = new BitSet();
    long arcs = 0;
    for (long vertex = 1;
        lines.nextInBuffer();
        vertex += lines.isData() || lines.count() == 0 ? 1 : 0) {
      for (int field = head.leading;
          lines.isData() && field < lines.count();
          field += head.step, arcs++) {
        long to = lines.wholeNumber(field);
        if (to < 1 || to == vertex || Math.max(to, vertex) > head.vertices) {
          return false;
        }
        lengths.set(lines.count());
      }
    }
    boolean even = lengths.cardinality() == 1 && lengths.get(2, 5).cardinality() == 1;
    boolean coded = code.startsWith("0") || (!code.isEmpty() && !lengths.get(3));
    boolean sure = !even || coded || text.source().extension().equals("graph");
    if (!sure && text.isAllInHead() && arcs > 0 && arcs == head.arcs) {
      throw text.ask(
          "each line may be an arc, or list a vertex's heads as in METIS",
          Choice.of("METIS", "format", "metis"),
          Choice.of("arcs", "format", "edges"));
    }
    return sure
        && (text.isAllInHead()
            ? arcs > 0 && (arcs == head.arcs || arcs == 2 * head.arcs)
            : arcs <= 2 * head.arcs);
  }
}
